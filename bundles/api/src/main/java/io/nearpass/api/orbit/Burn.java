package io.nearpass.api.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/**
 * A planned manoeuvre. Immutable.
 *
 * @param duration s; 0 for an impulse
 * @param deltaV m/s
 */
public record Burn(AbsoluteDate ignition, double duration, Axes axes, Vector3D deltaV) {
    /** The axes along which a burn is given. */
    public enum Axes {
        /** The object's {@link RtnAxes}. */
        RTN,
        /** Along the velocity, towards the inside of the orbit, and along its normal. */
        TNW,
        /** Those of the frame of the object's state. */
        INERTIAL
    }

    /** Refuses a negative duration, and numbers that are not finite. */
    public Burn {
        if (!(duration >= 0 && Double.isFinite(duration + deltaV.getNorm1()))) {
            throw new IllegalArgumentException("a burn needs a finite delta-v and a duration of 0 or more");
        }
    }

    /** Returns an impulse along the RTN axes. */
    public static Burn impulse(AbsoluteDate time, Vector3D deltaV) {
        return new Burn(time, 0, Axes.RTN, deltaV);
    }
}
