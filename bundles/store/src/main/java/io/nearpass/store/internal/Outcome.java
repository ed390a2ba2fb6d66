package io.nearpass.store.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.ProviderId;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.RiskLevel;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.store.StoredResult;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orekit.time.AbsoluteDate;

/** What the engine made of a message, ready to be kept. */
record Outcome(AbsoluteDate tca, double missDistance, double relativeSpeed, StoredResult result) {
    /** Assesses a message with the present defaults. If the engine cannot work at all, that is the result. */
    static Outcome of(ConjunctionMessage message, ConjunctionService engine) {
        try {
            return of(engine.assess(message, AssessmentOptions.DEFAULT));
        } catch (NearpassException e) {
            ObjectState primary = message.primary();
            ObjectState secondary = message.secondary().inFrame(primary.frame());
            return new Outcome(
                    primary.epoch(),
                    primary.position().distance(secondary.position()),
                    primary.velocity().distance(secondary.velocity()),
                    new StoredResult(
                            Instant.now(),
                            RiskLevel.UNKNOWN,
                            OptionalDouble.empty(),
                            OptionalDouble.empty(),
                            Map.of(),
                            List.of(),
                            Optional.of(e.toFinding().message())));
        }
    }

    private static Outcome of(Assessment assessment) {
        Map<ProviderKind, ProviderId> providers = new EnumMap<>(ProviderKind.class);
        for (ProviderKind kind : ProviderKind.values()) {
            assessment.provider(kind).ifPresent(provider -> providers.put(kind, provider));
        }
        Conjunction conjunction = assessment.conjunction();
        return new Outcome(
                conjunction.tca(),
                conjunction.missDistance(),
                conjunction.relativeSpeed(),
                new StoredResult(
                        Instant.now(),
                        assessment.level(),
                        assessment.pc().stream().mapToDouble(PcEstimate::value).findAny(),
                        OptionalDouble.of(assessment.maximumPc().value()),
                        providers,
                        assessment.findings().stream()
                                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                                .map(Finding::message)
                                .toList(),
                        assessment.error().map(Finding::message)));
    }
}
