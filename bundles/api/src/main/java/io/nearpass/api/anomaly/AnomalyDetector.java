package io.nearpass.api.anomaly;

import io.nearpass.api.NearpassException;
import io.nearpass.api.Provider;
import io.nearpass.api.orbit.ElementSet;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Finds what is abnormal in an object's past orbits. A {@link Provider}; implementations must be safe across threads.
 */
@ConsumerType
@FunctionalInterface
public interface AnomalyDetector {
    /**
     * Returns the events in a history.
     *
     * @param history at least one set, all of one object, in order of time and with no epoch twice
     * @throws NearpassException if this history cannot be judged, as when it is too short
     */
    Detection detect(List<ElementSet> history, AnomalyOptions options);
}
