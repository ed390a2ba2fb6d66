package io.nearpass.cli.internal;

import io.nearpass.api.anomaly.AnomalyOptions;
import io.nearpass.api.covariance.ProcessNoise;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.UnknownProviderException;
import io.nearpass.api.history.ErrorModels;
import io.nearpass.api.history.HistoryService;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import picocli.CommandLine.Option;

/** How orbits and their errors are carried from epoch, for every command that propagates. */
final class PropagationOptions {

    @Option(names = "--propagator", paramLabel = "ID", description = "For states: numerical (default) or keplerian.")
    private @Nullable String propagator;

    @Option(
            names = "--process-noise",
            paramLabel = "R,T,N",
            split = ",",
            hideParamSyntax = true,
            description = "Sigmas of unmodelled radial, in-track and cross-track acceleration, m/s2.")
    private List<Double> noise = List.of();

    @Option(
            names = "--noise-time-s",
            paramLabel = "S",
            converter = Positive.class,
            description = "Correlation time of that noise. Default: it is constant.")
    private double noiseTime = Double.POSITIVE_INFINITY;

    @Option(
            names = "--covariance-model",
            paramLabel = "FILE",
            description = "Error models for element sets, from 'covariance fit'.")
    private List<String> modelFiles = List.of();

    @Option(
            names = "--history",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Past element sets to fit such models to. Default: those among the orbits.")
    private List<String> historyFiles = List.of();

    /** Returns whether the user gave something that only a covariance model has a use for. */
    boolean wantsCovariance() {
        return !modelFiles.isEmpty() || !historyFiles.isEmpty() || !noise.isEmpty();
    }

    /** Returns whether the user gave something that only a propagated state has a use for. */
    boolean isSet() {
        return propagator != null || !noise.isEmpty();
    }

    /** Adds what needs no file. */
    AssessmentOptions applyTo(AssessmentOptions options, Session session) {
        AssessmentOptions.Builder builder = options.toBuilder();
        Optional.ofNullable(propagator).ifPresent(builder::propagator);
        if (noise.size() == 3) {
            builder.input(UsageException.check(
                    () -> new ProcessNoise(new Vector3D(noise.get(0), noise.get(1), noise.get(2)), noiseTime)));
        } else if (!noise.isEmpty()) {
            throw new UsageException("--process-noise takes three numbers, such as 0,1e-8,0");
        }
        session.engine().check(builder.build());
        return builder.build();
    }

    /**
     * Returns the error models: those of the files, or else fitted to the history. Only sets up to a time are fitted,
     * so that a replay cannot see its own future.
     */
    ErrorModels models(Session session, List<OrbitData> orbits, AbsoluteDate until) {
        ErrorModels stored = ErrorModels.of(new Inputs(session).models(modelFiles));
        List<ElementSet> past = history(session, orbits).stream()
                .filter(set -> !set.epoch().isAfter(until))
                .toList();
        if (!historyFiles.isEmpty() && until.isBefore(AbsoluteDate.FUTURE_INFINITY)) {
            warnOfManoeuvres(session, past, until);
        }
        Optional<HistoryService> fitter = historyFiles.isEmpty()
                ? session.find(HistoryService.class)
                : Optional.of(session.service(HistoryService.class));
        return fitter.map(service -> stored.orElse(service.onDemand(past, HistoryService.DEFAULT_SPAN)))
                .orElse(stored);
    }

    private static void warnOfManoeuvres(Session session, List<ElementSet> past, AbsoluteDate time) {
        try {
            session.engine().anomalies(past, AnomalyOptions.DEFAULT).stream()
                    .flatMap(report -> report.recentManoeuvre(time).stream())
                    .forEach(session.terminal()::report);
        } catch (UnknownProviderException e) {
            session.terminal().report("warning: the history is not searched for manoeuvres: " + e.getMessage());
        }
    }

    private List<ElementSet> history(Session session, List<OrbitData> orbits) {
        return historyFiles.isEmpty()
                ? orbits.stream()
                        .filter(ElementSet.class::isInstance)
                        .map(ElementSet.class::cast)
                        .toList()
                : new Inputs(session).elementSets(historyFiles);
    }
}
