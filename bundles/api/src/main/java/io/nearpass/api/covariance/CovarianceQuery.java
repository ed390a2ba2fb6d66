package io.nearpass.api.covariance;

import io.nearpass.api.Attachments;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.pc.PcOptions;
import java.util.Optional;

/**
 * An object whose covariance is wanted. Immutable.
 *
 * @param state the object at the time in question
 * @param trajectory the trajectory on which the state lies; absent if the state was given directly, as in a CDM
 * @param inputs what the caller gave the models, such as a {@link ProcessNoise}, and its {@link PcOptions}
 */
public record CovarianceQuery(ObjectState state, Optional<Trajectory> trajectory, Attachments inputs) {
    /** Creates a query with no inputs. */
    public CovarianceQuery(ObjectState state, Optional<Trajectory> trajectory) {
        this(state, trajectory, Attachments.NONE);
    }

    /** Returns the data from which the state stems. */
    public OrbitData orbit() {
        return trajectory.map(Trajectory::orbit).orElse(state);
    }
}
