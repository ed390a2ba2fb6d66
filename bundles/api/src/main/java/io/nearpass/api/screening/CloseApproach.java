package io.nearpass.api.screening;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ObjectState;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/**
 * One pass of two objects: a local minimum of their distance. A pair that lingers in the volume, docked or in
 * formation, gives one approach for the whole stay, at its least distance. Immutable.
 *
 * @param primary the state of the primary at the time of closest approach (TCA)
 * @param secondary the state of the other object then, in the same frame
 * @param stay from entry into the volume to exit, cut to the window and to the trajectories' segments. With an
 *     ellipsoid or a box, TCA may lie outside it
 */
public record CloseApproach(ObjectState primary, ObjectState secondary, TimeSpan stay) {
    /** Returns the time of closest approach. */
    public AbsoluteDate tca() {
        return primary.epoch();
    }

    /** Returns the distance at TCA, in m. */
    public double missDistance() {
        return primary.position().distance(secondary.position());
    }

    /** Returns the secondary's radial, in-track and cross-track offset from the primary, in m. */
    public Vector3D rtnMiss() {
        return primary.axes().toLocal(secondary.position().subtract(primary.position()));
    }

    /** Returns the relative speed at TCA, in m/s. */
    public double relativeSpeed() {
        return primary.velocity().distance(secondary.velocity());
    }
}
