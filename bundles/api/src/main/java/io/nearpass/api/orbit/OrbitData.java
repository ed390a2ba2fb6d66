package io.nearpass.api.orbit;

import org.orekit.time.AbsoluteDate;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What is known of one object's orbit: an element set, a state, or any other immutable kind that some {@link
 * PropagationAdapter} understands.
 */
@ConsumerType
public interface OrbitData {
    /** Returns the object whose orbit this is. */
    SpaceObject object();

    /** Returns the time at which the data hold, or from which they run. */
    AbsoluteDate epoch();

    /** Returns whether the data come with a covariance of their own. */
    default boolean hasCovariance() {
        return false;
    }
}
