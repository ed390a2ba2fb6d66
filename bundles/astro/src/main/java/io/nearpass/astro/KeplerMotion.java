package io.nearpass.astro;

import io.nearpass.api.orbit.ObjectState;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.orbits.KeplerianMotionCartesianUtility;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** Two-body motion of a state, and of small errors in it. Safe across threads. */
public final class KeplerMotion {
    /** The Earth's gravitational parameter, m³/s². */
    public static final double MU = Constants.EGM96_EARTH_MU;

    /** The offsets of the central differences, in m and m/s. */
    private static final double[] OFFSETS = {1, 1, 1, 1e-3, 1e-3, 1e-3};

    private KeplerMotion() {}

    /** Returns position and velocity so many seconds later. */
    public static PVCoordinates shifted(Vector3D position, Vector3D velocity, double seconds) {
        return KeplerianMotionCartesianUtility.predictPositionVelocity(seconds, position, velocity, MU);
    }

    /** Returns the object so many seconds later, with no covariance and no attachments. */
    public static ObjectState shifted(ObjectState state, double seconds) {
        PVCoordinates moved = shifted(state.position(), state.velocity(), seconds);
        return ObjectState.of(
                state.object(),
                state.epoch().shiftedBy(seconds),
                state.frame(),
                moved.getPosition(),
                moved.getVelocity());
    }

    /** Returns the semi-major axis in m, which is negative for an open orbit. */
    public static double semiMajorAxis(ObjectState state) {
        return 1 / (2 / state.position().getNorm() - state.velocity().getNormSq() / MU);
    }

    /** Returns the height of the perigee above the equator's radius, in m. */
    public static double perigeeHeight(ObjectState state) {
        double parameter = state.position().crossProduct(state.velocity()).getNormSq() / MU;
        double eccentricity = Math.sqrt(Math.max(0, 1 - parameter / semiMajorAxis(state)));
        return parameter / (1 + eccentricity) - Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
    }

    /** Returns the period in seconds, which is not a number for an open orbit. */
    public static double period(ObjectState state) {
        return 2 * Math.PI * Math.sqrt(Math.pow(semiMajorAxis(state), 3) / MU);
    }

    /** Returns the 6×6 matrix that takes an error along the RTN axes now to one along those so many seconds later. */
    public static RealMatrix transition(ObjectState state, double seconds) {
        RealMatrix inertial = MatrixUtils.createRealMatrix(6, 6);
        for (int j = 0; j < 6; j++) {
            double[] change = StateVectors.toArray(
                    new PVCoordinates(offset(state, j, -OFFSETS[j], seconds), offset(state, j, OFFSETS[j], seconds)));
            for (int i = 0; i < 6; i++) {
                inertial.setEntry(i, j, change[i] / (2 * OFFSETS[j]));
            }
        }
        return StateVectors.toLocal(shifted(state, seconds).axes())
                .multiply(inertial)
                .multiplyTransposed(StateVectors.toLocal(state.axes()));
    }

    private static PVCoordinates offset(ObjectState state, int component, double size, double seconds) {
        double[] start = StateVectors.toArray(new PVCoordinates(state.position(), state.velocity()));
        start[component] += size;
        return shifted(StateVectors.vector(start, 0), StateVectors.vector(start, 3), seconds);
    }
}
