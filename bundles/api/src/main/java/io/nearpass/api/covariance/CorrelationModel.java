package io.nearpass.api.covariance;

import io.nearpass.api.NearpassException;
import io.nearpass.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/** Says which errors two objects share. A {@link Provider}; implementations must be safe across threads. */
@ConsumerType
@FunctionalInterface
public interface CorrelationModel {
    /**
     * Returns the cross-covariance, or why the model has none, in which case the errors count as independent.
     *
     * @throws NearpassException if no Pc may be given, as for input that contradicts itself
     */
    CorrelationEstimate correlation(CorrelationQuery query);
}
