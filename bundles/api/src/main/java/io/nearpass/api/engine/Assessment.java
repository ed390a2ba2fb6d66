package io.nearpass.api.engine;

import io.nearpass.api.Finding;
import io.nearpass.api.ProviderId;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.MaximumPc;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcMethod;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** The risk of one conjunction. It has either a Pc or an error, and a maximum Pc in both cases. Immutable. */
@ProviderType
public interface Assessment {
    /** Returns the input to the estimator: the states, the covariances as used, and the hard-body radius. */
    Conjunction conjunction();

    /** Returns the probability of collision. */
    Optional<PcEstimate> pc();

    /** Returns why there is no Pc. */
    Optional<Finding> error();

    /** Returns the greatest plane Pc under another covariance. */
    MaximumPc maximumPc();

    /** Returns how the Pc compares with the thresholds. */
    RiskLevel level();

    /** Returns the provider that did the work of a stage, if that stage ran. */
    Optional<ProviderId> provider(ProviderKind kind);

    /** Returns each repair, assumption and default behind the result, the estimator's own included. */
    List<Finding> findings();

    /** Returns each estimator that ran, in order. There are several only under the {@code auto} policy. */
    List<EstimatorRun> runs();

    /** Returns why the {@code auto} policy took this value or none. Absent if that policy did not run. */
    Optional<String> reason();

    /** Returns the Pc with independent errors, if a correlation model made them otherwise. */
    OptionalDouble independentPc();

    /** Returns the value of the plain plane integral, if an estimator of that model ran. */
    default OptionalDouble planePc() {
        return runs().stream()
                .filter(run -> run.model().equals(Optional.of(PcMethod.Model.PLANE)))
                .flatMap(run -> run.estimate().stream())
                .mapToDouble(PcEstimate::value)
                .findFirst();
    }

    /** Returns the Pc or, where there is none, the maximum Pc. */
    default double pcOrMaximum() {
        return pc().map(PcEstimate::value).orElseGet(() -> maximumPc().value());
    }

    /** Returns whether that reaches a threshold. */
    default boolean reaches(double threshold) {
        return pcOrMaximum() >= threshold;
    }
}
