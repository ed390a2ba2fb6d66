package io.nearpass.api.pc;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Estimates the probability of collision. A {@link Provider}; implementations must be safe across threads. */
@ConsumerType
@FunctionalInterface
public interface PcEstimator {
    /**
     * Returns the Pc of a conjunction in which both objects have a covariance. Where the method's assumptions fail,
     * the estimate says so in a finding. A long computation should stop when its thread is interrupted.
     *
     * @throws NearpassException if the method can give no value at all
     */
    PcEstimate estimate(Conjunction conjunction, PcOptions options);

    /** Returns why this estimator can give no value for a conjunction, where that is cheap to tell beforehand. */
    default Optional<Finding> objection(Conjunction conjunction, PcOptions options) {
        return Optional.empty();
    }
}
