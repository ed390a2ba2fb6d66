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
import java.util.function.Consumer;
import org.orekit.frames.Frame;

/** Turns each orbit of a roster into a trajectory in one frame. An orbit that fails costs only itself. */
final class PropagationJob {
    private final Providers<PropagationAdapter> adapters;
    private final Roster roster;
    private final TimeSpan window;
    private final Frame frame;
    private final Consumer<Remark> remarks;
    private final List<Trajectory> trajectories = new ArrayList<>();
    private int next;

    PropagationJob(
            Providers<PropagationAdapter> adapters,
            Roster roster,
            TimeSpan window,
            Frame frame,
            Consumer<Remark> remarks) {
        this.adapters = adapters;
        this.roster = roster;
        this.window = window;
        this.frame = frame;
        this.remarks = remarks;
    }

    /** Returns the trajectories that reach into the window, in the roster's order. */
    List<Trajectory> run(Supervisor supervisor, double timeLimit, Monitor monitor) {
        boolean done = false;
        while (!done) {
            done = supervisor.run(timeLimit, calls -> propagateRest(calls, monitor), hang -> {
                fail(hang);
                return false;
            });
        }
        return trajectories;
    }

    private boolean propagateRest(Calls calls, Monitor monitor) {
        for (Optional<OrbitData> orbit = pending(); orbit.isPresent(); orbit = pending()) {
            monitor.checkCancelled();
            try {
                accept(calls, propagate(calls, orbit.get()));
            } catch (NearpassException e) {
                fail(calls, e);
            }
        }
        return true;
    }

    private Trajectory propagate(Calls calls, OrbitData orbit) {
        for (Installed<PropagationAdapter> adapter : adapters.usable()) {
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
        trajectory.segments().stream().findFirst().ifPresent(segment -> {
            if (!Double.isFinite(
                    trajectory.stateAt(segment.start()).getPosition().getNormSq())) {
                throw new IllegalStateException("its position is not a number");
            }
        });
        return trajectory;
    }

    private synchronized Optional<OrbitData> pending() {
        return next < roster.orbits().size() ? Optional.of(roster.orbits().get(next)) : Optional.empty();
    }

    private synchronized void accept(Calls calls, Trajectory trajectory) {
        calls.checkWanted();
        SpaceObject object = roster.orbits().get(next++).object();
        if (trajectory.segments().stream()
                .anyMatch(segment -> segment.overlap(window).isPresent())) {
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

    private synchronized void fail(Calls calls, NearpassException cause) {
        calls.checkWanted();
        fail(cause);
    }

    private synchronized void fail(NearpassException cause) {
        remarks.accept(new Remark(roster.orbits().get(next++).object(), Outcome.FAILED, cause.toFinding()));
    }
}
