package io.nearpass.engine.internal;

import static java.util.Objects.requireNonNull;

import io.nearpass.api.Finding;
import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.ScreenedApproach;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.engine.ScreeningSummary;
import io.nearpass.api.engine.ScreeningSummary.Remark;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.MaximumPc;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.astro.WorstCovariance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orekit.frames.Frame;

/** One screening: propagation, detection, and the risk of each approach. */
final class ScreeningJob {
    private static final Finding TRIAGE = Finding.warning(
            "screening.triage", "results from element sets are fit for triage, not for a manoeuvre decision");

    private static final int OLD_DAYS = 30;

    private final Assessor assessor;
    private final ScreeningRequest request;
    private final Consumer<ScreenedApproach> sink;
    private final Monitor monitor;
    private final double radius;
    private final List<Finding> findings = new ArrayList<>();
    private final Installed<CloseApproachDetector> detector;
    private final Map<String, Trajectory> trajectories = new HashMap<>();
    private final AtomicLong approaches = new AtomicLong();

    /** What the caller's sink threw, which is no fault of the detector that it passes through. */
    private volatile @Nullable RuntimeException sinkFailure;

    ScreeningJob(Assessor assessor, ScreeningRequest request, Consumer<ScreenedApproach> sink, Monitor monitor) {
        this.assessor = assessor;
        this.request = request;
        this.sink = sink;
        this.monitor = monitor;
        detector = assessor.whiteboard().detectors().choose(request.detector(), findings::add);
        radius =
                request.assessment().hardBodyRadius().orElse(assessor.settings().hardBodyRadius());
        if (request.assessment().hardBodyRadius().isEmpty()) {
            findings.add(assessor.settings().defaultRadiusFinding());
        }
    }

    ScreeningSummary run(Frame frame) {
        double timeLimit = assessor.settings().timeLimit();
        List<Remark> remarks = new ArrayList<>();
        Roster roster = new Roster(request, remarks::add);
        Propagation propagation = new Propagation(
                assessor.whiteboard().adapters(), request.assessment().propagator(), request.window(), frame);
        List<Trajectory> all = new PropagationJob(propagation, roster)
                .run(assessor.supervisor(), timeLimit, request.threads(), monitor, remarks::add);
        all.forEach(trajectory -> trajectories.put(trajectory.orbit().object().id(), trajectory));
        if (all.stream().anyMatch(trajectory -> trajectory.orbit() instanceof ElementSet)) {
            findings.add(TRIAGE);
        }
        long old = all.stream()
                .filter(trajectory -> roster.age(trajectory.orbit()) > OLD_DAYS * 86_400.0)
                .count();
        if (old > 0) {
            findings.add(Finding.warning(
                    "screening.old-sets",
                    "element sets more than " + OLD_DAYS + " days from the start, and so of little worth: " + old));
        }
        Map<Boolean, List<Trajectory>> primary = all.stream()
                .collect(Collectors.partitioningBy(
                        t -> roster.isPrimary(t.orbit().object())));
        DetectionTask task = new DetectionTask(
                requireNonNull(primary.get(true)),
                requireNonNull(primary.get(false)),
                request.window(),
                request.volume(),
                request.threads());
        long count = assessor.supervisor().run(timeLimit, calls -> detect(calls, task), hang -> {
            throw hang;
        });
        return new ScreeningSummary(detector.identity(), all.size(), count, remarks, findings);
    }

    private long detect(Calls calls, DetectionTask task) {
        try {
            return calls.invoke(detector, service -> {
                service.detect(task, approach -> calls.offTheClock(() -> deliver(approach)), watching(calls));
                return approaches.get();
            });
        } catch (NearpassException e) {
            throw Objects.requireNonNullElse(sinkFailure, e);
        }
    }

    private Monitor watching(Calls calls) {
        return new Monitor() {
            @Override
            public void progress(double fraction) {
                calls.checkWanted();
                calls.beat();
                monitor.progress(fraction);
            }

            @Override
            public boolean cancelled() {
                return monitor.cancelled();
            }
        };
    }

    private void deliver(CloseApproach approach) {
        monitor.checkCancelled();
        Optional<Assessment> assessment = request.assessment().covariance().map(id -> assess(approach));
        MaximumPc maximum = assessment
                .map(Assessment::maximumPc)
                .orElseGet(() -> WorstCovariance.overAll(approach.missDistance(), radius));
        try {
            sink.accept(new ScreenedApproach(approach, radius, maximum, assessment));
        } catch (RuntimeException e) {
            sinkFailure = e;
            throw e;
        }
        approaches.incrementAndGet();
    }

    private Assessment assess(CloseApproach approach) {
        AssessmentJob job = assessor.job(Conjunction.of(approach.primary(), approach.secondary(), radius), List.of())
                .after(ProviderKind.DETECTOR, detector.identity());
        return assessor.withModel(job, query(approach.primary()), query(approach.secondary()));
    }

    private CovarianceQuery query(ObjectState state) {
        return CovarianceStage.query(
                state, Optional.ofNullable(trajectories.get(state.object().id())), request.assessment());
    }
}
