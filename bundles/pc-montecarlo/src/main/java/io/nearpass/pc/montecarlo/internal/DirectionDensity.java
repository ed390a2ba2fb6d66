package io.nearpass.pc.montecarlo.internal;

import java.util.random.RandomGenerator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.jspecify.annotations.Nullable;

/**
 * A density on the unit sphere for the point of entry, given a Gaussian relative position. It is an even mixture of
 * three parts: the cosine about the incoming direction, which suits a sphere smaller than every sigma; a band across
 * the Gaussian's thinnest axis; and the two patches where its longest axis pierces the sphere. Immutable.
 */
final class DirectionDensity {
    /** The number of parts. */
    static final int PARTS = 3;

    private final Matrix3 facing;
    private final Matrix3 axes;
    private final Coordinate thin;
    private final Coordinate middle;

    /**
     * @param spread maps standard normals to the position's error, in m
     * @param whitening its inverse
     */
    DirectionDensity(Vector3D mean, Matrix3 spread, Matrix3 whitening, Vector3D velocity, double radius) {
        facing = triad(velocity.negate(), Vector3D.ZERO);
        Matrix3 triad = triad(whitening.transposed().longestAxis(), spread.longestAxis());
        Vector3D longest = triad.second();
        Vector3D between = triad.third();
        axes = new Matrix3(triad.first(), between, longest);
        thin = Coordinate.along(axes.first(), mean, whitening, radius);
        middle = Coordinate.along(axes.second(), mean, whitening, radius);
    }

    /** Draws from one part. The last may fall beside the sphere and give null, which its density allows for. */
    @Nullable
    Vector3D draw(int part, RandomGenerator random) {
        if (part == 0) {
            return around(facing, Math.sqrt(random.nextDouble()), random);
        }
        double x = thin.draw(random);
        if (part == 1) {
            return around(axes, x, random);
        }
        double y = middle.draw(random);
        double rest = 1 - x * x - y * y;
        return rest > 0 ? axes.times(new Vector3D(x, y, (random.nextBoolean() ? 1 : -1) * Math.sqrt(rest))) : null;
    }

    /** Returns the mixture's density per steradian. */
    double at(Vector3D direction) {
        double cosine = Math.max(0, Matrix3.dot(direction, facing.first())) / Math.PI;
        double patch =
                middle.at(Matrix3.dot(direction, axes.second())) * Math.abs(Matrix3.dot(direction, axes.third())) / 2;
        return (cosine + thin.at(Matrix3.dot(direction, axes.first())) * (1 / (2 * Math.PI) + patch)) / PARTS;
    }

    private static Vector3D around(Matrix3 triad, double height, RandomGenerator random) {
        SinCos azimuth = FastMath.sinCos(2 * Math.PI * random.nextDouble());
        double ring = Math.sqrt(Math.max(0, 1 - height * height));
        return triad.times(new Vector3D(height, ring * azimuth.cos(), ring * azimuth.sin()));
    }

    /** Returns orthonormal axes, the first along one vector and the second towards another, where those say how. */
    private static Matrix3 triad(Vector3D along, Vector3D towards) {
        Vector3D first = along.getNorm() > 0 ? along.normalize() : Vector3D.PLUS_I;
        Vector3D normal = first.crossProduct(towards);
        Vector3D third = normal.getNorm() > 1e-3 ? normal.normalize() : first.orthogonal();
        return new Matrix3(first, third.crossProduct(first), third);
    }

    /** A logistic density cut to [-1, 1]: like a normal one, with safer tails and a quantile in closed form. */
    private record Coordinate(double centre, double scale, double below, double mass) {
        /** A logistic density has the variance of a normal one whose sigma is this many scales. */
        private static final double SCALES_PER_SIGMA = Math.PI / Math.sqrt(3);

        static Coordinate along(Vector3D axis, Vector3D mean, Matrix3 whitening, double radius) {
            double sigma = 1 / (radius * whitening.times(axis).getNorm());
            double offset = Matrix3.dot(mean, axis) / radius;
            double centre = Math.max(-1, Math.min(1, offset));
            // A mean beyond the sphere leaves a tail on it, which falls the faster the farther out it is.
            double scale = Math.min(100, sigma / (SCALES_PER_SIGMA + Math.abs(offset - centre) / sigma));
            double below = 1 / (1 + Math.exp((1 + centre) / scale));
            return new Coordinate(centre, scale, below, 1 / (1 + Math.exp((centre - 1) / scale)) - below);
        }

        double draw(RandomGenerator random) {
            double share = below + mass * random.nextDouble();
            return Math.max(-1, Math.min(1, centre + scale * Math.log(share / (1 - share))));
        }

        double at(double x) {
            double tail = Math.exp(-Math.abs(x - centre) / scale);
            return tail / ((1 + tail) * (1 + tail) * scale * mass);
        }
    }
}
