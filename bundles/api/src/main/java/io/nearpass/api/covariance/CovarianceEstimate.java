package io.nearpass.api.covariance;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.orbit.Covariance;
import java.util.List;
import java.util.Optional;

/**
 * A covariance model's answer. Immutable.
 *
 * @param findings assumptions made or, if there is no covariance, the reason
 * @param attachments further facts that the model derived, which are added to the object's state
 */
public record CovarianceEstimate(Optional<Covariance> covariance, List<Finding> findings, Attachments attachments) {
    /** The key by which a model says that it does not serve this kind of orbit data. */
    public static final String NOT_APPLICABLE = "covariance.not-applicable";

    /** Copies the list. */
    public CovarianceEstimate {
        findings = List.copyOf(findings);
    }

    /** Returns a covariance with the assumptions behind it. */
    public static CovarianceEstimate of(Covariance covariance, Finding... findings) {
        return new CovarianceEstimate(Optional.of(covariance), List.of(findings), Attachments.NONE);
    }

    /** Returns the answer that there is no covariance, and why. */
    public static CovarianceEstimate none(String key, String reason) {
        return new CovarianceEstimate(Optional.empty(), List.of(Finding.invalid(key, reason)), Attachments.NONE);
    }
}
