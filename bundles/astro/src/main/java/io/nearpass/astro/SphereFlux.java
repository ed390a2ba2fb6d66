package io.nearpass.astro;

import io.nearpass.api.pc.EncounterPlane;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;

/**
 * A Gaussian in relative position and velocity against the hard-body sphere: Coppola's (2012) rate of entry, and the
 * probability of overlap. It works in the principal axes of the position covariance, thinnest first, and integrates
 * only the part of the sphere that the Gaussian reaches, so a sigma may be far below the radius. Immutable.
 */
public final class SphereFlux {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);
    private static final double[] SIGNS = {1, -1};
    private static final double[] ZERO = new double[3];

    /** Where the sigmas exceed the radius, every arc is this one. */
    private static final Arc QUARTER = new Arc(new Interval(0, Math.PI / 2));

    /** This many sigmas from the ball's most likely point, the density has fallen by e¹⁵ or more. */
    private static final double REACH_SIGMAS = 5.5;

    /** This many sigmas from zero, the speed's sign is certain. */
    private static final double SURE_SIGMAS = 7;

    /** The least sigma, as a share of the radius, as in the encounter plane. */
    private static final double SIGMA_FLOOR = 1e-4;

    private final double radius;
    private final double[] mean = new double[3];
    private final double[] sigma = new double[3];
    private final double[] precision = new double[3];
    private final Interval[] reach = new Interval[3];

    // Given the position p, the velocity has the mean drift + gradient p, and the covariance spread.
    private final double[] drift = new double[3];
    private final double[][] gradient = new double[3][3];
    private final double[][] spread = new double[3][3];

    /** The rule's points on a range of angles. */
    private static final class Arc {
        final Interval range;
        final double[] weights = new double[RULE.getNumberOfPoints()];
        final double[] sines = new double[weights.length];
        final double[] cosines = new double[weights.length];

        Arc(Interval range) {
            this.range = range;
            double half = (range.to() - range.from()) / 2;
            for (int i = 0; i < weights.length; i++) {
                double angle = range.from() + half * (1 + RULE.getPoint(i));
                weights[i] = half * RULE.getWeight(i);
                sines[i] = Math.sin(angle);
                cosines[i] = Math.cos(angle);
            }
        }
    }

    /** A quadratic in the outward normal (x, y, z), on a ring where x is fixed. */
    private record OnRing(double constant, double byY, double byZ, double byYy, double byYz, double byZz) {
        /** Fixes x in linear · n + scale nᵀ matrix n. */
        static OnRing of(double[] linear, double scale, double[][] matrix, double x) {
            return new OnRing(
                    x * (linear[0] + scale * matrix[0][0] * x),
                    linear[1] + scale * (matrix[0][1] + matrix[1][0]) * x,
                    linear[2] + scale * (matrix[0][2] + matrix[2][0]) * x,
                    scale * matrix[1][1],
                    scale * (matrix[1][2] + matrix[2][1]),
                    scale * matrix[2][2]);
        }

        double at(double y, double z) {
            return constant + y * (byY + byYy * y + byYz * z) + z * (byZ + byZz * z);
        }
    }

    /** @param jacobian 6 rows whose products are the covariance of position and velocity */
    SphereFlux(Vector3D position, Vector3D velocity, double[][] jacobian, double radius) {
        this.radius = radius;
        RealMatrix rows = new Array2DRowRealMatrix(Arrays.copyOf(jacobian, 3), false);
        EigenDecompositionSymmetric eigen =
                new EigenDecompositionSymmetric(rows.multiplyTransposed(rows), 1e-10, false);
        double[][] byPosition = new double[3][];
        double[][] byVelocity = new double[3][];
        for (int i = 0; i < 3; i++) {
            Vector3D axis = new Vector3D(eigen.getEigenvector(i).toArray());
            byPosition[i] = Rows.along(axis, jacobian, 0);
            byVelocity[i] = Rows.along(axis, jacobian, 3);
            mean[i] = axis.dotProduct(position);
            drift[i] = axis.dotProduct(velocity);
            sigma[i] = Math.max(Math.sqrt(Rows.dot(byPosition[i], byPosition[i])), SIGMA_FLOOR * radius);
            precision[i] = 1 / sigma[i];
        }
        for (int i = 0; i < 3; i++) {
            for (int j = 2; j >= 0; j--) {
                gradient[i][j] = Rows.dot(byVelocity[i], byPosition[j]) / (sigma[j] * sigma[j]);
                Rows.add(-gradient[i][j], byPosition[j], byVelocity[i]);
            }
            drift[i] -= Rows.dot(gradient[i], mean);
        }
        double[] nearest = nearestPoint();
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                spread[i][j] = Rows.dot(byVelocity[i], byVelocity[j]);
            }
            reach[i] = Interval.around(nearest[i], REACH_SIGMAS * sigma[i]);
        }
    }

    /** Returns the least sigma of the position, in m. */
    public double leastSigma() {
        return sigma[0];
    }

    /** Returns the expected number of entries into the sphere per second. */
    public double rate() {
        double scale = radius * radius / (Math.pow(2 * Math.PI, 1.5) * sigma[0] * sigma[1] * sigma[2]);
        return scale
                * overLatitudes(Math.hypot(reach[1].greatestMagnitude(), reach[2].greatestMagnitude()), this::ring);
    }

    /** Returns the probability that the position lies in the sphere. */
    public double overlap() {
        return Math.min(1, overLatitudes(radius, (sine, cosine) -> {
            EncounterPlane slice = EncounterPlane.of(mean[1], mean[2], sigma[1], sigma[2], radius * cosine);
            double density = StandardNormal.density((radius * sine - mean[0]) / sigma[0]) / sigma[0];
            return radius * density * DiscIntegral.of(slice);
        }));
    }

    /**
     * Integrates over the sine of the latitude, with the thinnest axis as the pole.
     *
     * @param widest the radius beyond which rings contribute nothing
     */
    private double overLatitudes(double widest, DoubleBinaryOperator ring) {
        Interval ringRadius = new Interval(Math.hypot(reach[1].leastMagnitude(), reach[2].leastMagnitude()), widest);
        double sum = 0;
        for (double sign : SIGNS) {
            sum += integrate(Interval.arc(radius, reach[0].times(sign), ringRadius), latitude -> {
                double cosine = Math.cos(latitude);
                return cosine * ring.applyAsDouble(sign * Math.sin(latitude), cosine);
            });
        }
        return sum;
    }

    /** Integrates the unscaled density times the expected inward speed around a ring. */
    private double ring(double sine, double cosine) {
        OnRing outward = OnRing.of(drift, radius, gradient, sine);
        OnRing variance = OnRing.of(ZERO, 1, spread, sine);
        double sum = 0;
        for (double second : SIGNS) {
            for (double third : SIGNS) {
                Interval range = Interval.arc(radius * cosine, reach[1].times(second), reach[2].times(third));
                if (range.isEmpty()) {
                    continue;
                }
                Arc arc = range.equals(QUARTER.range) ? QUARTER : new Arc(range);
                for (int i = 0; i < arc.weights.length; i++) {
                    double y = second * cosine * arc.sines[i];
                    double z = third * cosine * arc.cosines[i];
                    double speed = inwardSpeed(-outward.at(y, z), variance.at(y, z));
                    sum += speed == 0 ? 0 : arc.weights[i] * speed * density(sine, y, z);
                }
            }
        }
        return sum;
    }

    private static double inwardSpeed(double inward, double variance) {
        return inward * inward > SURE_SIGMAS * SURE_SIGMAS * variance
                ? Math.max(0, inward)
                : StandardNormal.positivePart(inward, Math.sqrt(Math.max(0, variance)));
    }

    /** Returns the unscaled density at the point with this outward normal. */
    private double density(double x, double y, double z) {
        double u = (radius * x - mean[0]) * precision[0];
        double v = (radius * y - mean[1]) * precision[1];
        double w = (radius * z - mean[2]) * precision[2];
        return Math.exp(-(u * u + v * v + w * w) / 2);
    }

    /** Returns the ball's most likely point, found as {@link NearestPoint} finds the disc's. */
    private double[] nearestPoint() {
        double[] point = mean.clone();
        double multiplier = 0;
        for (double norm = Math.sqrt(Rows.dot(point, point));
                norm > radius * (1 + 1e-9);
                norm = Math.sqrt(Rows.dot(point, point))) {
            double slope = 0;
            for (int i = 0; i < 3; i++) {
                slope += point[i] * point[i] / (1 / (sigma[i] * sigma[i]) + multiplier);
            }
            multiplier += (norm / radius - 1) * norm * norm / slope;
            for (int i = 0; i < 3; i++) {
                point[i] = mean[i] / (1 + multiplier * sigma[i] * sigma[i]);
            }
        }
        return point;
    }

    private static double integrate(Interval range, UnivariateFunction function) {
        if (range.isEmpty()) {
            return 0;
        }
        double half = (range.to() - range.from()) / 2;
        double sum = 0;
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            sum += RULE.getWeight(i) * function.value(range.from() + half * (1 + RULE.getPoint(i)));
        }
        return half * sum;
    }
}
