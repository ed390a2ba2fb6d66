package io.nearpass.api.covariance;

import io.nearpass.api.Finding;
import io.nearpass.api.pc.CrossCovariance;
import java.util.List;
import java.util.Optional;

/**
 * A correlation model's answer. Immutable.
 *
 * @param findings assumptions made or, if there is no cross-covariance, the reason
 */
public record CorrelationEstimate(Optional<CrossCovariance> crossCovariance, List<Finding> findings) {
    /** Copies the list. */
    public CorrelationEstimate {
        findings = List.copyOf(findings);
    }

    /** Returns a cross-covariance with the assumptions behind it. */
    public static CorrelationEstimate of(CrossCovariance cross, List<Finding> findings) {
        return new CorrelationEstimate(Optional.of(cross), findings);
    }

    /** Returns the answer that the model lacks what it needs. Only a user who named the model is told. */
    public static CorrelationEstimate none(String key, String reason) {
        return new CorrelationEstimate(Optional.empty(), List.of(Finding.warning(key, reason)));
    }
}
