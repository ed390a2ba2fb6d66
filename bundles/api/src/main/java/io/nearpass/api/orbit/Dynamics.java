package io.nearpass.api.orbit;

import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The forces along a trajectory that was propagated from a state, from that state's epoch on. Covariance models move
 * errors with it. Implementations must be safe across threads.
 */
@ConsumerType
public interface Dynamics {
    /** Returns the inertial frame of all vectors. */
    Frame frame();

    /** Returns the surroundings of the object at a time between the epoch and the end of a segment. */
    Neighbourhood around(AbsoluteDate date);

    /** The forces near the object at one time. */
    @ConsumerType
    interface Neighbourhood {
        /** Returns the object's own position and velocity. */
        PVCoordinates state();

        /**
         * Writes the acceleration of a neighbour, less the object's own, into the start of an array.
         *
         * @param deviation begins with the neighbour's position and velocity less the object's, and then the shares by
         *     which its drag and its radiation pressure are greater
         */
        void relativeAcceleration(double[] deviation, double[] into);
    }
}
