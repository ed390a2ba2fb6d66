package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.engine.ScreeningSummary.Outcome;
import io.nearpass.api.engine.ScreeningSummary.Remark;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;

/** Turns each orbit of a roster into a trajectory in one frame. An orbit that fails costs only itself. */
final class PropagationJob {
    /** Fewer orbits than this for each thread are not worth starting it. */
    private static final int LEAST_SHARE = 500;

    private final Propagation propagation;
    private final Roster roster;
    private final AtomicInteger next = new AtomicInteger();

    /** For each orbit, its trajectory or the reason why it has none. Whatever is set first stays. */
    private final AtomicReferenceArray<Object> outcomes;

    PropagationJob(Propagation propagation, Roster roster) {
        this.propagation = propagation;
        this.roster = roster;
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
            if (segment.overlap(propagation.window()).isPresent()) {
                return true;
            }
        }
        return false;
    }

    private boolean propagateRest(Calls calls, AtomicInteger current, Monitor monitor) {
        List<Installed<PropagationAdapter>> candidates = propagation.candidates();
        for (int i = next.getAndIncrement(); i < outcomes.length(); i = next.getAndIncrement()) {
            monitor.checkCancelled();
            current.set(i);
            try {
                outcomes.compareAndSet(
                        i,
                        null,
                        propagation.of(calls, candidates, roster.orbits().get(i)));
            } catch (NearpassException e) {
                outcomes.compareAndSet(i, null, e.toFinding());
            }
            calls.checkWanted();
        }
        return true;
    }
}
