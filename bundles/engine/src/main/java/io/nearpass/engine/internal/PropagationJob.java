package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.engine.ScreeningSummary.Outcome;
import io.nearpass.api.engine.ScreeningSummary.Remark;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.orekit.frames.Frame;

/** Turns each orbit of a roster into a trajectory in one frame. An orbit that fails costs only itself. */
final class PropagationJob {
    /** Fewer orbits than this for each thread are not worth starting it. */
    private static final int LEAST_SHARE = 500;

    private final Providers<PropagationAdapter> adapters;
    private final Roster roster;
    private final TimeSpan window;
    private final Frame frame;
    private final AtomicInteger next = new AtomicInteger();

    /** For each orbit, its trajectory or the reason why it has none. Whatever is set first stays. */
    private final AtomicReferenceArray<Object> outcomes;

    PropagationJob(Providers<PropagationAdapter> adapters, Roster roster, TimeSpan window, Frame frame) {
        this.adapters = adapters;
        this.roster = roster;
        this.window = window;
        this.frame = frame;
        outcomes = new AtomicReferenceArray<>(roster.orbits().size());
    }

    /** Returns the trajectories that reach into the window, in the roster's order. */
    List<Trajectory> run(
            Supervisor supervisor, double timeLimit, int threads, Monitor monitor, Consumer<Remark> remarks) {
        supervisor.inParallel(Math.min(threads, 1 + outcomes.length() / LEAST_SHARE), () -> {
            AtomicInteger current = new AtomicInteger();
            boolean done = false;
            while (!done) {
                done = supervisor.run(timeLimit, calls -> propagateRest(calls, current, monitor), hang -> {
                    outcomes.compareAndSet(current.get(), null, hang.toFinding());
                    return false;
                });
            }
        });
        List<Trajectory> trajectories = new ArrayList<>();
        for (int i = 0; i < outcomes.length(); i++) {
            SpaceObject object = roster.orbits().get(i).object();
            if (!(outcomes.get(i) instanceof Trajectory trajectory)) {
                remarks.accept(new Remark(object, Outcome.FAILED, (Finding) outcomes.get(i)));
            } else if (reachesIntoWindow(trajectory)) {
                trajectories.add(trajectory);
                trajectory.findings().forEach(finding -> remarks.accept(new Remark(object, Outcome.SCREENED, finding)));
            } else {
                Finding why = trajectory.findings().stream()
                        .findFirst()
                        .orElse(Finding.warning("object.absent", "its orbit data do not reach into the window"));
                // A primary that was not screened must not pass for one with no approaches.
                remarks.accept(new Remark(object, roster.isNamed(object) ? Outcome.FAILED : Outcome.ABSENT, why));
            }
        }
        return trajectories;
    }

    private boolean reachesIntoWindow(Trajectory trajectory) {
        for (TimeSpan segment : trajectory.segments()) {
            if (segment.overlap(window).isPresent()) {
                return true;
            }
        }
        return false;
    }

    private boolean propagateRest(Calls calls, AtomicInteger current, Monitor monitor) {
        List<Installed<PropagationAdapter>> candidates = adapters.usable();
        for (int i = next.getAndIncrement(); i < outcomes.length(); i = next.getAndIncrement()) {
            monitor.checkCancelled();
            current.set(i);
            try {
                outcomes.compareAndSet(
                        i, null, propagate(calls, candidates, roster.orbits().get(i)));
            } catch (NearpassException e) {
                outcomes.compareAndSet(i, null, e.toFinding());
            }
            calls.checkWanted();
        }
        return true;
    }

    private Trajectory propagate(Calls calls, List<Installed<PropagationAdapter>> candidates, OrbitData orbit) {
        for (Installed<PropagationAdapter> adapter : candidates) {
            try {
                Optional<Trajectory> trajectory =
                        calls.invoke(adapter, a -> a.propagate(orbit, window).map(this::tried));
                if (trajectory.isPresent()) {
                    return trajectory.get();
                }
            } catch (NearpassException e) {
                if (!adapter.withdrawn()) {
                    throw e;
                }
            }
        }
        throw new NearpassException(
                "propagation.unsupported",
                "no installed propagation adapter takes an " + orbit.getClass().getSimpleName());
    }

    /** Asks for one state here, where a broken trajectory is blamed on its adapter and not on the detector. */
    private Trajectory tried(Trajectory given) {
        Trajectory trajectory = given.frame().equals(frame) ? given : new ReframedTrajectory(given, frame);
        List<TimeSpan> segments = trajectory.segments();
        if (!segments.isEmpty()
                && !Double.isFinite(trajectory
                        .stateAt(segments.get(0).start())
                        .getPosition()
                        .getNormSq())) {
            throw new IllegalStateException("its position is not a number");
        }
        return trajectory;
    }
}
