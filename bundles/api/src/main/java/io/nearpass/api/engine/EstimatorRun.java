package io.nearpass.api.engine;

import io.nearpass.api.Finding;
import io.nearpass.api.ProviderId;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcMethod;
import java.util.Optional;

/**
 * One estimator's part in an assessment. Immutable.
 *
 * @param model what the estimator declares that it accounts for
 * @param estimate absent if the estimator failed or did not apply
 * @param failure why there is no estimate
 */
public record EstimatorRun(
        ProviderId provider, Optional<PcMethod.Model> model, Optional<PcEstimate> estimate, Optional<Finding> failure) {
    /** Returns whether there is an estimate whose own findings do not disown it. */
    public boolean valid() {
        return estimate.isPresent() && estimate.get().valid();
    }
}
