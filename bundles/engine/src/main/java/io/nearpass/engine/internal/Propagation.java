package io.nearpass.engine.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.Trajectory;
import java.util.List;
import java.util.Optional;
import org.orekit.frames.Frame;

/** Gives an orbit to the first adapter that takes it, and returns the trajectory in one frame. */
record Propagation(Providers<PropagationAdapter> adapters, Optional<String> preferred, TimeSpan window, Frame frame) {
    /** Returns the adapters in the order in which they are asked. */
    List<Installed<PropagationAdapter>> candidates() {
        List<Installed<PropagationAdapter>> candidates = adapters.usable();
        if (preferred.isPresent()) {
            Installed<PropagationAdapter> first = adapters.choose(preferred, finding -> {});
            candidates.remove(first);
            candidates.add(0, first);
        }
        return candidates;
    }

    Trajectory of(Calls calls, List<Installed<PropagationAdapter>> candidates, OrbitData orbit) {
        for (Installed<PropagationAdapter> adapter : candidates) {
            try {
                Optional<Trajectory> trajectory =
                        calls.invoke(adapter, a -> a.propagate(orbit, window).map(this::tried));
                if (trajectory.isPresent()) {
                    return trajectory.get();
                }
            } catch (NearpassException e) {
                if (!adapter.withdrawn() || preferred.equals(Optional.of(adapter.id()))) {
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
