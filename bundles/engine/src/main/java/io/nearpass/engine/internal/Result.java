package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.ProviderId;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.EstimatorRun;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.RiskLevel;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.MaximumPc;
import io.nearpass.api.pc.PcEstimate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The engine's {@link Assessment}. */
record Result(
        Conjunction conjunction,
        Optional<PcEstimate> pc,
        Optional<Finding> error,
        MaximumPc maximumPc,
        RiskLevel level,
        Map<ProviderKind, ProviderId> providers,
        List<Finding> findings,
        List<EstimatorRun> runs,
        Optional<String> reason)
        implements Assessment {

    Result {
        providers = Map.copyOf(providers);
        findings = List.copyOf(findings);
        runs = List.copyOf(runs);
    }

    @Override
    public Optional<ProviderId> provider(ProviderKind kind) {
        return Optional.ofNullable(providers.get(kind));
    }
}
