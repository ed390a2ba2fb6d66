package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.EstimatorRun;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcMethod;
import io.nearpass.api.pc.PcOptions;
import java.util.List;
import java.util.Optional;

/**
 * What the estimator stage decided.
 *
 * @param chosen the run whose value is taken; absent if none can be trusted
 * @param reason why, if a policy chose
 * @param findings of the policy itself
 */
record Verdict(
        Optional<EstimatorRun> chosen, List<EstimatorRun> runs, Optional<String> reason, List<Finding> findings) {
    /** The stage did not run. */
    static final Verdict NONE = new Verdict(Optional.empty(), List.of(), Optional.empty(), List.of());

    /**
     * Runs one estimator.
     *
     * @throws NearpassException if it objects or fails
     */
    static EstimatorRun run(Calls calls, Installed<PcEstimator> provider, Conjunction conjunction, PcOptions options) {
        PcEstimate estimate = calls.invoke(provider, estimator -> {
            estimator.objection(conjunction, options).ifPresent(objection -> {
                throw new NearpassException(objection.key(), objection.message());
            });
            return estimator.estimate(conjunction, options);
        });
        return new EstimatorRun(provider.identity(), model(provider), Optional.of(estimate), Optional.empty());
    }

    static Verdict of(EstimatorRun only) {
        return new Verdict(Optional.of(only), List.of(only), Optional.empty(), List.of());
    }

    static boolean declares(Installed<PcEstimator> provider, PcMethod.Model model) {
        return model.name().equalsIgnoreCase(provider.property(PcMethod.MODEL).orElse(""));
    }

    static Optional<PcMethod.Model> model(Installed<PcEstimator> provider) {

        for (PcMethod.Model model : PcMethod.Model.values()) {
            if (declares(provider, model)) {
                return Optional.of(model);
            }
        }
        return Optional.empty();
    }
}
