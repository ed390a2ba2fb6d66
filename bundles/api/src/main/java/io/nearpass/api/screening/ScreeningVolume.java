package io.nearpass.api.screening;

import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The region around a primary that another object must enter to count as a close approach. Lengths are in m. Immutable.
 */
@ProviderType
public sealed interface ScreeningVolume {
    /** Returns the region around one primary, whose state is given at the start of its trajectory. */
    Shape around(OrbitData orbit, ObjectState state);

    /** A convex region that is centred on the primary and turns with its RTN axes. */
    @ProviderType
    sealed interface Shape extends ScreeningVolume {
        /** Returns how far the region extends along the radial, in-track and cross-track axes. */
        Vector3D halfAxes();

        /** Returns the greatest distance from the primary to any point of the region. */
        double reach();

        /** Returns the factor by which the region would have to grow to touch a point in RTN: at most 1 inside. */
        double gauge(Vector3D rtn);

        @Override
        default Shape around(OrbitData orbit, ObjectState state) {
            return this;
        }
    }

    /** All points within a distance. */
    record Sphere(double radius) implements Shape {
        /** Refuses a radius that is not positive. */
        public Sphere {
            requireSizes(radius);
        }

        @Override
        public Vector3D halfAxes() {
            return new Vector3D(radius, radius, radius);
        }

        @Override
        public double reach() {
            return radius;
        }

        @Override
        public double gauge(Vector3D rtn) {
            return rtn.getNorm() / radius;
        }
    }

    /** An ellipsoid with these half-axes. */
    record Ellipsoid(double radial, double inTrack, double crossTrack) implements Shape {
        /** Refuses a half-axis that is not positive. */
        public Ellipsoid {
            requireSizes(radial, inTrack, crossTrack);
        }

        @Override
        public Vector3D halfAxes() {
            return new Vector3D(radial, inTrack, crossTrack);
        }

        @Override
        public double reach() {
            return halfAxes().getNormInf();
        }

        @Override
        public double gauge(Vector3D rtn) {
            return new Vector3D(rtn.getX() / radial, rtn.getY() / inTrack, rtn.getZ() / crossTrack).getNorm();
        }
    }

    /** A box with these half-widths. */
    record Box(double radial, double inTrack, double crossTrack) implements Shape {
        /** Refuses a half-width that is not positive. */
        public Box {
            requireSizes(radial, inTrack, crossTrack);
        }

        @Override
        public Vector3D halfAxes() {
            return new Vector3D(radial, inTrack, crossTrack);
        }

        @Override
        public double reach() {
            return halfAxes().getNorm();
        }

        @Override
        public double gauge(Vector3D rtn) {
            return new Vector3D(rtn.getX() / radial, rtn.getY() / inTrack, rtn.getZ() / crossTrack).getNormInf();
        }
    }

    /** The ellipsoid that the US Space Force uses for each primary's orbit (Spaceflight Safety Handbook, 2023). */
    record UsRegimes() implements ScreeningVolume {
        private static final double DEEP_SPACE_PERIOD = 225 * 60;

        @Override
        public Shape around(OrbitData orbit, ObjectState state) {
            double mu = Constants.EGM96_EARTH_MU;
            Orbit ellipse = new CartesianOrbit(
                    new PVCoordinates(state.position(), state.velocity()), state.frame(), state.epoch(), mu);
            double perigee = orbit instanceof ElementSet set
                    ? Math.cbrt(mu / (set.meanMotion() * set.meanMotion())) * (1 - set.eccentricity())
                    : ellipse.getA() * (1 - ellipse.getE());
            double height = perigee - Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
            if (ellipse.getKeplerianPeriod() >= DEEP_SPACE_PERIOD || height > 2000e3) {
                return new Sphere(10e3);
            }
            if (!(orbit instanceof ElementSet)) {
                return new Ellipsoid(2e3, 25e3, 25e3);
            }
            if (height <= 500e3) {
                return new Ellipsoid(400, 44e3, 51e3);
            }
            double across = height <= 750e3 ? 25e3 : height <= 1200e3 ? 12e3 : 2e3;
            return new Ellipsoid(400, across, across);
        }
    }

    private static void requireSizes(double... sizes) {
        for (double size : sizes) {
            if (!(size > 0 && size <= 1e9)) {
                throw new IllegalArgumentException("a screening distance must be positive, and at most a million km");
            }
        }
    }
}
