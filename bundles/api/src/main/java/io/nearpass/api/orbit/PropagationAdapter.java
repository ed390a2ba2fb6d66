package io.nearpass.api.orbit;

import io.nearpass.api.Provider;
import io.nearpass.api.TimeSpan;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns orbit data into a trajectory. A {@link Provider}; implementations must be safe across threads. */
@ConsumerType
@FunctionalInterface
public interface PropagationAdapter {
    /**
     * Returns the object's trajectory over as much of the window as the data support.
     *
     * @return nothing if this adapter does not understand that kind of data
     * @throws NearpassException if the data are of its kind but cannot be propagated
     */
    Optional<Trajectory> propagate(OrbitData orbit, TimeSpan window);
}
