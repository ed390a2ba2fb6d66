package io.nearpass.api.engine;

import io.nearpass.api.Finding;
import io.nearpass.api.ProviderId;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.MaximumPc;
import io.nearpass.api.pc.PcEstimate;
import java.util.List;
import java.util.Optional;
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

    /** Returns whether the Pc reaches a threshold or, where there is no Pc, whether the maximum Pc does. */
    default boolean reaches(double threshold) {
        return pc().map(PcEstimate::value).orElseGet(() -> maximumPc().value()) >= threshold;
    }
}
