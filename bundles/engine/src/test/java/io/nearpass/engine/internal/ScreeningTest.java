package io.nearpass.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Monitor;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ScreenedApproach;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.engine.ScreeningSummary;
import io.nearpass.api.engine.ScreeningSummary.Outcome;
import io.nearpass.api.orbit.MotionBounds;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.testkit.Encounters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

class ScreeningTest {
    private static final Conjunction CONJUNCTION = Encounters.iridiumCosmos();
    private static final TimeSpan WINDOW = TimeSpan.of(CONJUNCTION.tca(), 60);

    @AutoClose
    private final Bench bench = new Bench();

    private final AtomicReference<DetectionTask> task = new AtomicReference<>();
    private final List<ScreenedApproach> found = new ArrayList<>();

    /** An object that stands still at its state. */
    private record Parked(ObjectState orbit, List<TimeSpan> segments) implements Trajectory {
        @Override
        public Frame frame() {
            return orbit.frame();
        }

        @Override
        public PVCoordinates stateAt(AbsoluteDate date) {
            return new PVCoordinates(orbit.position(), orbit.velocity());
        }

        @Override
        public MotionBounds bounds(TimeSpan span) {
            throw new UnsupportedOperationException();
        }
    }

    @BeforeEach
    void installProviders() {
        bench.install(bench.whiteboard.adapters(), "parked", 0, (orbit, window) -> switch (orbit.object()
                .id()) {
            case "throws" -> throw new IllegalStateException("no luck");
            case "hangs" -> hang();
            case "gone" -> Optional.of(new Parked((ObjectState) orbit, List.of()));
            default -> Optional.of(new Parked((ObjectState) orbit, List.of(window)));
        });
        bench.install(bench.whiteboard.detectors(), "one", 0, (given, sink, monitor) -> {
            task.set(given);
            sink.accept(new CloseApproach(CONJUNCTION.primary(), CONJUNCTION.secondary(), WINDOW));
        });
    }

    private static Optional<Trajectory> hang() {
        Bench.hang();
        return Optional.empty();
    }

    private static ScreeningRequest.Builder request(String... ids) {
        ObjectState any = CONJUNCTION.primary();
        return ScreeningRequest.builder(WINDOW)
                .catalog(Stream.of(ids)
                        .map(id -> Encounters.state(id, any.position(), any.velocity()))
                        .toList());
    }

    private ScreeningSummary screen(ScreeningRequest.Builder request) {
        return bench.engine.screen(request.build(), found::add, Monitor.NONE);
    }

    private static Stream<String> ids(List<Trajectory> trajectories) {
        return trajectories.stream().map(t -> t.orbit().object().id());
    }

    @Test
    void accountsForEveryEntryAndScreensTheRest() {
        bench.engine.configure(() -> Bench.settings("", 0.5));
        ScreeningSummary summary = screen(request("10", "9", "9", "gone", "hangs", "throws"));
        assertThat(ids(task.get().primaries())).containsExactly("9", "10");
        assertThat(summary.remarks())
                .extracting(r -> r.object().id() + " " + r.finding().key())
                .containsExactly(
                        "9 object.duplicate",
                        "gone object.absent",
                        "hangs provider.hung",
                        "throws propagation.unsupported");
    }

    @Test
    void aPrimaryThatIsNotScreenedIsAFailure() {
        ScreeningSummary summary = screen(
                request("1", "2", "gone", "throws").primary("002").primary("3").primary("gone"));
        assertThat(ids(task.get().primaries())).containsExactly("2");
        assertThat(ids(task.get().secondaries())).containsExactly("1");
        assertThat(summary.remarks()).allMatch(r -> r.outcome() == Outcome.FAILED);
        assertThat(summary.remarks()).extracting(r -> r.object().id()).containsExactly("3", "gone", "throws");
    }

    @Test
    void bringsTrajectoriesIntoOneFrame() {
        screen(request("1"));
        Trajectory seen = task.get().primaries().get(0);
        assertThat(seen.frame().getName()).isEqualTo("TEME");
        assertThat(seen.stateAt(WINDOW.start())
                        .getPosition()
                        .distance(CONJUNCTION.primary().inFrame(seen.frame()).position()))
                .isLessThan(1e-6);
    }

    @Test
    void givesAPcOnlyWhenACovarianceModelIsNamed() {
        bench.estimator("a", 0, () -> 0.25);
        screen(request("1")
                .assessment(AssessmentOptions.builder().hardBodyRadius(10).build()));
        screen(request("1")
                .assessment(AssessmentOptions.builder().covariance("message").build()));
        assertThat(found.get(0).assessment()).isEmpty();
        assertThat(found.get(0).maximumPc().value()).isCloseTo(6.933103e-3, withinPercentage(0.01));
        assertThat(found.get(1).assessment().orElseThrow().pc().orElseThrow().value())
                .isEqualTo(0.25);
    }

    @Test
    void failureOfTheSinkIsNotBlamedOnTheDetector() {
        RuntimeException closed = new IllegalStateException("closed");
        assertThatThrownBy(() -> bench.engine.screen(
                        request("1").build(),
                        approach -> {
                            throw closed;
                        },
                        Monitor.NONE))
                .isSameAs(closed);
    }
}
