package io.nearpass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.nearpass.api.Monitor;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.api.screening.ScreeningVolume;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.orekit.time.AbsoluteDate;

/** What the engine relies on in a {@link CloseApproachDetector}. The reference is a set of planted approaches. */
@Timeout(300)
public abstract class CloseApproachDetectorContract {
    private static final double REACH = 2000;
    private static final TimeSpan WINDOW = TimeSpan.of(AbsoluteDate.ARBITRARY_EPOCH.shiftedBy(-1000), 2000);
    private static final int PAIRS = 8;

    private final List<Conjunction> planted = IntStream.range(0, PAIRS)
            .mapToObj(i -> Encounters.crossing(i, 0.05 + 3.0 * i / PAIRS, 500, i % 2 == 0 ? 0.005 : 0.3))
            .toList();

    /** For subclasses. */
    protected CloseApproachDetectorContract() {}

    /** Returns the detector to test. */
    protected abstract CloseApproachDetector detector();

    @Test
    void findsEachPlantedApproachOnce() {
        List<CloseApproach> found = detect(task(objects(true), objects(false), 2));
        assertEquals(PAIRS, found.size());
        for (CloseApproach approach : found) {
            Conjunction expected =
                    planted.get(Integer.parseInt(approach.primary().object().id()));
            assertEquals(0, approach.tca().durationFrom(expected.tca()), 1e-3);
            assertEquals(expected.missDistance(), approach.missDistance(), 0.1);
            assertTrue(approach.stay().contains(approach.tca()));
            assertEquals(
                    2 * Math.sqrt(REACH * REACH - Math.pow(expected.missDistance(), 2)) / expected.relativeSpeed(),
                    approach.stay().duration(),
                    0.01);
        }
    }

    @Test
    void findsTheSameWhicheverObjectsArePrimaries() {
        List<Trajectory> all =
                Stream.concat(objects(true).stream(), objects(false).stream()).toList();
        assertEquals(PAIRS, detect(task(all, List.of(), 2)).size());
        assertEquals(PAIRS, detect(task(objects(false), objects(true), 2)).size());
        assertEquals(
                1,
                detect(task(all.subList(0, 1), all.subList(1, all.size()), 2)).size());
    }

    @Test
    void givesTheSameForAnyThreadCountAndOnEveryThread() throws InterruptedException, ExecutionException {
        assertEquals(detect(task(objects(true), objects(false), 1)), detect(task(objects(true), objects(false), 3)));
        Checks.sameAcrossThreads(List.of(task(objects(true), objects(false), 2)), this::detect);
    }

    @Test
    void takesNoObjectsAndReportsADockedPairOnce() {
        assertEquals(List.of(), detect(task(List.of(), objects(false), 2)));
        ObjectState state = planted.get(0).primary();
        List<CloseApproach> docked = detect(task(List.of(trajectory(1, state), trajectory(2, state)), List.of(), 2));
        assertEquals(
                List.of(0.0), docked.stream().map(CloseApproach::missDistance).toList());
    }

    @Test
    void stopsWhenCancelled() {
        Monitor cancelling = new Monitor() {
            @Override
            public void progress(double fraction) {}

            @Override
            public boolean cancelled() {
                return true;
            }
        };
        DetectionTask task = task(objects(true), objects(false), 2);
        assertThrows(CancellationException.class, () -> detector().detect(task, approach -> {}, cancelling));
    }

    private List<CloseApproach> detect(DetectionTask task) {
        Thread caller = Thread.currentThread();
        List<CloseApproach> found = new ArrayList<>();
        Consumer<CloseApproach> sink = approach -> {
            assertSame(caller, Thread.currentThread(), "the sink's thread");
            found.add(approach);
        };
        detector().detect(task, sink, fraction -> assertTrue(fraction >= 0 && fraction <= 1, "progress"));
        return found;
    }

    private static DetectionTask task(List<Trajectory> primaries, List<Trajectory> secondaries, int threads) {
        return new DetectionTask(primaries, secondaries, WINDOW, new ScreeningVolume.Sphere(REACH), threads);
    }

    private List<Trajectory> objects(boolean primaries) {
        return IntStream.range(0, PAIRS)
                .mapToObj(i -> primaries
                        ? trajectory(i, planted.get(i).primary())
                        : trajectory(PAIRS + i, planted.get(i).secondary()))
                .toList();
    }

    private static Trajectory trajectory(int id, ObjectState state) {
        return new TwoBodyTrajectory(
                Encounters.state(Integer.toString(id), state.position(), state.velocity()), WINDOW);
    }
}
