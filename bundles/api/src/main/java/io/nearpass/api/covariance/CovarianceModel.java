package io.nearpass.api.covariance;

import io.nearpass.api.Provider;
import org.osgi.annotation.versioning.ConsumerType;

/** Says how uncertain an object's state is. A {@link Provider}; implementations must be safe across threads. */
@ConsumerType
@FunctionalInterface
public interface CovarianceModel {
    /** Returns the covariance of the queried state, or why there is none. A model never makes one up silently. */
    CovarianceEstimate covariance(CovarianceQuery query);
}
