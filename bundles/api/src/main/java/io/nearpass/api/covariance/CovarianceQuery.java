package io.nearpass.api.covariance;

import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.Trajectory;
import java.util.Optional;

/**
 * An object whose covariance is wanted.
 *
 * @param state the object at the time in question
 * @param trajectory the trajectory on which the state lies; absent if the state was given directly, as in a CDM
 */
public record CovarianceQuery(ObjectState state, Optional<Trajectory> trajectory) {
    /** Returns the data from which the state stems. */
    public OrbitData orbit() {
        return trajectory.map(Trajectory::orbit).orElse(state);
    }
}
