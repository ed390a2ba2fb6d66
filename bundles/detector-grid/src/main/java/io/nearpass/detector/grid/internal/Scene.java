package io.nearpass.detector.grid.internal;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.DetectionTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/**
 * A task as the search sees it: objects are indices, primaries first, and times are seconds from the window's start.
 *
 * @param primaries how many of the objects are primaries
 * @param reach radius of the sphere that holds the volume, m
 */
record Scene(List<Trajectory> objects, int primaries, TimeSpan window, double reach) {
    static Scene of(DetectionTask task) {
        List<Trajectory> objects = new ArrayList<>(task.primaries());
        objects.addAll(task.secondaries());
        return new Scene(
                List.copyOf(objects),
                task.primaries().size(),
                task.window(),
                task.volume().reach());
    }

    /** Returns the parts of all trajectories between two times, in the order of their objects. */
    List<Arc> arcs(double start, double end) {
        TimeSpan slice = new TimeSpan(dateIn(window, start), dateIn(window, end));
        List<Arc> arcs = new ArrayList<>(objects.size());
        for (int object = 0; object < objects.size(); object++) {
            Trajectory trajectory = objects.get(object);
            for (TimeSpan segment : trajectory.segments()) {
                Optional<TimeSpan> part = segment.overlap(slice);
                if (part.isPresent()) {
                    arcs.add(Arc.of(object, trajectory, part.get(), window.start()));
                }
            }
        }
        return arcs;
    }

    CloseApproach approach(Stay stay) {
        AbsoluteDate entry = dateIn(window, stay.entry());
        AbsoluteDate exit = dateIn(window, stay.exit());
        AbsoluteDate tca = stay.date();
        return new CloseApproach(
                state(stay.primary(), tca),
                state(stay.secondary(), tca),
                new TimeSpan(entry.isAfter(tca) ? tca : entry, exit.isBefore(tca) ? tca : exit));
    }

    private ObjectState state(int object, AbsoluteDate date) {
        Trajectory trajectory = objects.get(object);
        PVCoordinates state = trajectory.stateAt(date);
        return ObjectState.of(
                trajectory.orbit().object(), date, trajectory.frame(), state.getPosition(), state.getVelocity());
    }

    private AbsoluteDate dateIn(TimeSpan span, double time) {
        return Arc.clamp(window.start().shiftedBy(time), span);
    }
}
