package io.nearpass.engine.internal;

import static java.util.Objects.requireNonNull;

import io.nearpass.api.Finding;
import io.nearpass.api.ProviderId;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.EstimatorRun;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.RiskLevel;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.MaximumPc;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.astro.WorstCovariance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The engine's {@link Assessment}. */
record Result(
        Conjunction conjunction,
        Optional<PcEstimate> pc,
        Optional<Finding> error,
        Supplier<MaximumPc> maximum,
        RiskLevel level,
        Map<ProviderKind, ProviderId> providers,
        List<Finding> findings,
        List<EstimatorRun> runs,
        Optional<String> reason,
        OptionalDouble independentPc)
        implements Assessment {

    Result {
        providers = Map.copyOf(providers);
        findings = List.copyOf(findings);
        runs = List.copyOf(runs);
    }

    /** Returns a conjunction's maximum Pc on first demand, since its search costs more than most estimates. */
    static Supplier<MaximumPc> maximumOf(Conjunction conjunction) {
        AtomicReference<@Nullable MaximumPc> known = new AtomicReference<>();
        return () -> requireNonNull(known.updateAndGet(old -> old == null ? WorstCovariance.of(conjunction) : old));
    }

    @Override
    public MaximumPc maximumPc() {
        return maximum.get();
    }

    @Override
    public Optional<ProviderId> provider(ProviderKind kind) {
        return Optional.ofNullable(providers.get(kind));
    }
}
