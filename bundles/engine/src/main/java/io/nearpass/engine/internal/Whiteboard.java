package io.nearpass.engine.internal;

import io.nearpass.api.anomaly.AnomalyDetector;
import io.nearpass.api.covariance.CorrelationModel;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ProviderDescription;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.ResultListener;
import io.nearpass.api.engine.UnknownProviderException;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.screening.CloseApproachDetector;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** All installed providers, by stage. */
record Whiteboard(
        Providers<PropagationAdapter> adapters,
        Providers<CloseApproachDetector> detectors,
        Providers<CovarianceModel> covariances,
        Providers<CorrelationModel> correlations,
        Providers<PcEstimator> estimators,
        Providers<AnomalyDetector> anomalies,
        Providers<ResultListener> listeners,
        Installed<PcEstimator> auto) {

    Whiteboard {
        estimators.put(auto);
    }

    /** Returns a whiteboard with only the engine's own policies, whose defaults follow the settings. */
    static Whiteboard following(Supplier<Settings> settings, String bundle, String version) {
        Whiteboard whiteboard = new Whiteboard(
                new Providers<>(ProviderKind.PROPAGATION.label(), () -> ""),
                new Providers<>(
                        ProviderKind.DETECTOR.label(), () -> settings.get().defaultDetector()),
                new Providers<>(
                        ProviderKind.COVARIANCE.label(), () -> settings.get().defaultCovariance()),
                new Providers<>(
                        ProviderKind.CORRELATION.label(), () -> settings.get().defaultCorrelation()),
                new Providers<>(
                        ProviderKind.ESTIMATOR.label(), () -> settings.get().defaultEstimator()),
                new Providers<>(
                        ProviderKind.ANOMALY.label(), () -> settings.get().defaultAnomaly()),
                new Providers<>("listener", () -> ""),
                AutoPolicy.entry(bundle, version));
        whiteboard.covariances().put(CovarianceStage.entry(bundle, version));
        return whiteboard;
    }

    /** @throws UnknownProviderException if the options name a provider that is not installed */
    void require(AssessmentOptions options) {
        options.estimator().ifPresent(estimators::require);
        options.covariance().ifPresent(covariances::require);
        options.correlation()
                .filter(id -> !id.equals(AssessmentOptions.NO_CORRELATION))
                .ifPresent(correlations::require);
        options.propagator().ifPresent(adapters::require);
    }

    List<ProviderDescription> describe(Function<Installed<PropagationAdapter>, String> detail) {
        return Stream.of(
                        adapters.describe(ProviderKind.PROPAGATION, detail),
                        detectors.describe(ProviderKind.DETECTOR),
                        covariances.describe(ProviderKind.COVARIANCE),
                        correlations.describe(ProviderKind.CORRELATION),
                        estimators.describe(ProviderKind.ESTIMATOR),
                        anomalies.describe(ProviderKind.ANOMALY))
                .flatMap(List::stream)
                .toList();
    }
}
