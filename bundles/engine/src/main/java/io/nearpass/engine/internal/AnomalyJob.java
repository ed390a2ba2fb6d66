package io.nearpass.engine.internal;

import static java.util.Objects.requireNonNull;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.ProviderId;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.anomaly.AnomalyDetector;
import io.nearpass.api.anomaly.AnomalyOptions;
import io.nearpass.api.anomaly.AnomalyReport;
import io.nearpass.api.anomaly.Detection;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.astro.ElementSets;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;

/** The workflow from element sets to a report for each object. One that cannot be judged costs only itself. */
record AnomalyJob(
        Providers<AnomalyDetector> detectors, Supervisor supervisor, double timeLimit, AnomalyOptions options) {
    List<AnomalyReport> run(Collection<ElementSet> sets) {
        detectors.choose(options.method(), finding -> {});
        return ElementSets.histories(sets).stream().map(this::judge).toList();
    }

    private AnomalyReport judge(List<ElementSet> history) {
        List<Finding> findings = new CopyOnWriteArrayList<>();
        AtomicReference<ProviderId> detector = new AtomicReference<>(
                detectors.choose(options.method(), findings::add).identity());
        Detection detection;
        try {
            detection = supervisor.run(
                    timeLimit,
                    calls -> detectors.withChosen(options.method(), finding -> {}, provider -> {
                        detector.set(provider.identity());
                        return calls.invoke(provider, service -> service.detect(history, options));
                    }),
                    hang -> {
                        throw hang;
                    });
        } catch (NearpassException e) {
            detection = new Detection(List.of(), Optional.empty(), List.of(e.toFinding()));
        }
        findings.addAll(detection.findings());
        ElementSet last = history.get(history.size() - 1);
        SpaceObject named = history.stream()
                .map(ElementSet::object)
                .reduce((earlier, later) -> later.name().isEmpty() ? earlier : later)
                .orElse(last.object());
        return new AnomalyReport(
                named,
                new TimeSpan(history.get(0).epoch(), last.epoch()),
                history.size(),
                requireNonNull(detector.get()),
                new Detection(detection.anomalies(), detection.detectability(), findings));
    }
}
