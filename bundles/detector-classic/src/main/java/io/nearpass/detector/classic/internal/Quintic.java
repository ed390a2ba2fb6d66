package io.nearpass.detector.classic.internal;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The curve of fifth degree that has a given position, velocity and acceleration at 0 and at 1. Derivatives are with
 * respect to that parameter.
 */
record Quintic(Knot start, Knot end) {
    /** A point of a curve with its first two derivatives. */
    record Knot(Vector3D position, Vector3D velocity, Vector3D acceleration) {
        Knot minus(Knot other) {
            return new Knot(
                    position.subtract(other.position),
                    velocity.subtract(other.velocity),
                    acceleration.subtract(other.acceleration));
        }

        /** Returns half the derivative of the squared norm (Chen et al. 2017, eq. 4.54). */
        double opening() {
            return position.dotProduct(velocity);
        }

        /** Returns the derivative of {@link #opening}. */
        double openingRate() {
            return velocity.getNormSq() + position.dotProduct(acceleration);
        }
    }

    Vector3D position(double u) {
        return side(start, u, 1).add(side(end, 1 - u, -1));
    }

    /** Returns the Hermite terms of one end, at a distance u from it in the given direction. */
    private static Vector3D side(Knot knot, double u, int direction) {
        double fade = (1 - u) * (1 - u) * (1 - u);
        return new Vector3D(
                fade * (1 + 3 * u + 6 * u * u),
                knot.position(),
                fade * u * (1 + 3 * u) * direction,
                knot.velocity(),
                fade * u * u / 2,
                knot.acceleration());
    }

    /** Returns the least norm, which lies at an end or near a rising root of the range-rate cubic (eq. 4.55). */
    double leastNorm() {
        double least = Math.min(start.position().getNorm(), end.position().getNorm());
        double change = end.opening() - start.opening();
        Cubic rate = new Cubic(
                start.opening(),
                start.openingRate(),
                3 * change - 2 * start.openingRate() - end.openingRate(),
                -2 * change + start.openingRate() + end.openingRate());
        for (double root : rate.risingRoots()) {
            least = Math.min(least, leastNormNear(root));
        }
        return least;
    }

    /** Mends the cubic's error, which is kilometres along the track of a fast pass, by sliding along tangents. */
    private double leastNormNear(double guess) {
        double probe = 1e-4;
        double u = guess;
        Vector3D point = position(u);
        for (int round = 0; round < 4; round++) {
            Vector3D tangent = position(u + probe).subtract(position(u - probe));
            double next = Math.max(0, Math.min(1, u - 2 * probe * point.dotProduct(tangent) / tangent.getNormSq()));
            Vector3D there = position(next);
            if (!(there.getNormSq() < point.getNormSq())) {
                break;
            }
            u = next;
            point = there;
        }
        return point.getNorm();
    }
}
