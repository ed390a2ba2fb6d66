package io.nearpass.api.screening;

/** The region around a primary that another object must enter to count as a close approach. */
public sealed interface ScreeningVolume {
    /** Returns the greatest distance from the primary to any point of the volume, in m. */
    double reach();

    /** All points within a distance, in m. */
    record Sphere(double radius) implements ScreeningVolume {
        /** Refuses a radius that is not positive. */
        public Sphere {
            if (!(radius > 0 && Double.isFinite(radius))) {
                throw new IllegalArgumentException("the screening distance must be a positive number");
            }
        }

        @Override
        public double reach() {
            return radius;
        }
    }
}
