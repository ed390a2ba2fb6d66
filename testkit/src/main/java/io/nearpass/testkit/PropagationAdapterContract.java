package io.nearpass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.MotionBounds;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

/** What the engine and the detectors rely on in a {@link PropagationAdapter} and its trajectories. */
@Timeout(300)
public abstract class PropagationAdapterContract {
    private static final double WINDOW = 4 * 3600;
    private static final int SAMPLES = 200;

    /** For subclasses. */
    protected PropagationAdapterContract() {}

    /** Returns the adapter to test. */
    protected abstract PropagationAdapter adapter();

    /**
     * Returns some orbits of the adapter's kind, each of which covers at least part of the four hours from its epoch.
     */
    protected abstract List<OrbitData> orbits();

    /** Returns an orbit's position in a frame by an independent method, if there is one. */
    protected Optional<Vector3D> reference(OrbitData orbit, AbsoluteDate date, Frame frame) {
        return Optional.empty();
    }

    /** Returns how far a position may lie from the reference, in m. */
    protected double tolerance() {
        return 0.05;
    }

    private record Foreign(SpaceObject object, AbsoluteDate epoch) implements OrbitData {}

    @Test
    void leavesOtherKindsOfDataAlone() {
        AbsoluteDate epoch = orbits().get(0).epoch();
        assertEquals(
                Optional.empty(), adapter().propagate(new Foreign(SpaceObject.of("1"), epoch), TimeSpan.of(epoch, 60)));
    }

    @Test
    void takesAWindowOfNoLength() {
        for (OrbitData orbit : orbits()) {
            Checks.resultOrReason(() -> adapter().propagate(orbit, TimeSpan.of(orbit.epoch(), 0)))
                    .ifPresent(trajectory -> assertTrue(trajectory.isPresent()));
        }
    }

    @Test
    void hasSegmentsInOrderInAnInertialFrame() {
        for (Trajectory trajectory : trajectories()) {
            List<TimeSpan> segments = trajectory.segments();
            assertTrue(trajectory.frame().isPseudoInertial());
            assertFalse(segments.isEmpty());
            for (int i = 1; i < segments.size(); i++) {
                assertFalse(segments.get(i).start().isBefore(segments.get(i - 1).end()), "segments overlap");
            }
        }
    }

    @Test
    void keepsToItsBoundsAndSamplesWhatItStates() {
        for (Trajectory trajectory : trajectories()) {
            for (TimeSpan segment : trajectory.segments()) {
                segment.overlap(TimeSpan.of(trajectory.orbit().epoch(), WINDOW))
                        .ifPresent(span -> check(trajectory, span));
            }
        }
    }

    @Test
    void givesTheSameOnEveryThreadInAnyOrder() throws InterruptedException, ExecutionException {
        for (Trajectory trajectory : trajectories()) {
            TimeSpan span = trajectory.segments().get(0);
            List<AbsoluteDate> dates = IntStream.range(0, SAMPLES)
                    .mapToObj(i -> span.start().shiftedBy(i * span.duration() / SAMPLES))
                    .toList();
            Checks.sameAcrossThreads(dates, date -> trajectory.stateAt(date).getPosition());
        }
    }

    private void check(Trajectory trajectory, TimeSpan span) {
        MotionBounds bounds = trajectory.bounds(span);
        double step = span.duration() / SAMPLES;
        double noise = 4 * bounds.roughness() + 1e-3;
        double[] xyz = new double[3 * SAMPLES];
        trajectory.samplePositions(span.start(), step, SAMPLES, xyz, 0);
        Vector3D[] p = new Vector3D[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            AbsoluteDate date = span.start().shiftedBy(i * step);
            Vector3D here = trajectory.stateAt(date).getPosition();
            p[i] = here;
            assertEquals(
                    0, here.distance(new Vector3D(Arrays.copyOfRange(xyz, 3 * i, 3 * i + 3))), noise, "bulk sample");
            assertTrue(here.getNorm() >= bounds.minRadius() && here.getNorm() <= bounds.maxRadius(), "radius");
            reference(trajectory.orbit(), date, trajectory.frame())
                    .ifPresent(expected -> assertEquals(0, expected.distance(here), tolerance(), "reference"));
            if (i >= 2) {
                assertTrue(here.distance(p[i - 1]) <= bounds.maxSpeed() * step + noise, "speed");
                double bend = here.add(-2, p[i - 1]).add(p[i - 2]).getNorm();
                assertTrue(bend <= bounds.maxAcceleration() * step * step + noise, "acceleration");
            }
        }
    }

    private List<Trajectory> trajectories() {
        PropagationAdapter adapter = adapter();
        return orbits().stream()
                .map(orbit -> adapter.propagate(orbit, TimeSpan.of(orbit.epoch(), WINDOW))
                        .orElseThrow())
                .toList();
    }
}
