package io.nearpass.astro.screening;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.RadiusRange;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.api.screening.ScreeningVolume;
import io.nearpass.api.screening.ScreeningVolume.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/**
 * A task as the search sees it: objects are indices, primaries first, and times are seconds from the window's start.
 */
final class Scene {
    /** No primary is lower than this, in m, for the curve of its orbit across its volume. */
    private static final double LEAST_RADIUS = 6e6;

    private final List<Trajectory> objects = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final NavigableMap<Double, Double> shells;
    private final TimeSpan window;
    private final double reach;
    private final double radialReach;

    Scene(DetectionTask task) {
        window = task.window();
        for (Trajectory primary : task.primaries()) {
            if (!primary.segments().isEmpty()) {
                objects.add(primary);
                shapes.add(
                        task.volume() instanceof Shape shape
                                ? shape
                                : task.volume()
                                        .around(
                                                primary.orbit(),
                                                state(
                                                        primary,
                                                        primary.segments()
                                                                .get(0)
                                                                .start())));
            }
        }
        reach = shapes.stream().mapToDouble(Shape::reach).max().orElse(0);
        radialReach = shapes.stream()
                .mapToDouble(s -> Math.min(s.reach(), s.halfAxes().getX() + s.reach() * s.reach() / LEAST_RADIUS))
                .max()
                .orElse(0);
        shells = shells(task.secondaries().isEmpty() ? List.of() : objects);
        for (Trajectory secondary : task.secondaries()) {
            for (RadiusRange range : radii(secondary)) {
                if (crossesAShell(range.minRadius(), range.maxRadius())) {
                    objects.add(secondary);
                    break;
                }
            }
        }
    }

    /** Returns how many of the objects are primaries. */
    int primaries() {
        return shapes.size();
    }

    double reach() {
        return reach;
    }

    double radialReach() {
        return radialReach;
    }

    /** Returns the radius of the sphere that holds the volumes of a pair. */
    double reach(int first, int second) {
        return Math.max(
                shapes.get(first).reach(),
                second < primaries() ? shapes.get(second).reach() : 0);
    }

    /** Returns a stay with its time in the volume. Of two primaries, either may be in the other's. */
    Stay withVisit(Stay stay, Encounter encounter, double pairReach) {
        if (stay.distance() > pairReach) {
            return stay;
        }
        Stay.Visit visit = visit(stay, encounter.first(), encounter.second(), pairReach);
        return stay.with(
                stay.secondary() < primaries()
                        ? visit.and(visit(stay, encounter.second(), encounter.first(), pairReach))
                        : visit);
    }

    private Stay.Visit visit(Stay stay, Arc owner, Arc visitor, double pairReach) {
        Shape shape = shapes.get(owner.object());
        return shape instanceof ScreeningVolume.Sphere && shape.reach() == pairReach
                ? new Stay.Visit(stay.entry(), stay.exit())
                : new VolumeCrossing(owner, visitor, shape, pairReach).between(stay.entry(), stay.exit());
    }

    /** Returns the parts of all trajectories between two times, in the order of their objects. */
    List<Arc> arcs(double start, double end) {
        TimeSpan slice = new TimeSpan(date(start), date(end));
        List<Arc> arcs = new ArrayList<>(objects.size());
        for (int object = 0; object < objects.size(); object++) {
            Trajectory trajectory = objects.get(object);
            for (TimeSpan segment : trajectory.segments()) {
                Optional<TimeSpan> part = segment.overlap(slice);
                if (part.isPresent()) {
                    Arc arc = Arc.of(object, trajectory, part.get(), window.start());
                    if (object < primaries()
                            || crossesAShell(
                                    arc.bounds().minRadius(), arc.bounds().maxRadius())) {
                        arcs.add(arc);
                    }
                }
            }
        }
        return arcs;
    }

    CloseApproach approach(Stay stay) {
        Stay.Visit visit = stay.visit();
        AbsoluteDate tca = stay.date();
        AbsoluteDate entry = date(visit.entry());
        AbsoluteDate exit = date(visit.exit());
        // Rounding must not move a TCA out of a stay that holds it.
        boolean inside = visit.entry() <= stay.tca() && stay.tca() <= visit.exit();
        return new CloseApproach(
                state(objects.get(stay.primary()), tca),
                state(objects.get(stay.secondary()), tca),
                new TimeSpan(inside && entry.isAfter(tca) ? tca : entry, inside && exit.isBefore(tca) ? tca : exit));
    }

    /** Returns the ranges of radius that the primaries' volumes can reach, as disjoint pairs of least and greatest. */
    private NavigableMap<Double, Double> shells(List<Trajectory> primaries) {
        NavigableMap<Double, Double> merged = new TreeMap<>();
        primaries.stream()
                .flatMap(primary -> radii(primary).stream())
                .sorted(Comparator.comparingDouble(RadiusRange::minRadius))
                .forEach(range -> {
                    Map.Entry<Double, Double> last = merged.lastEntry();
                    double least = range.minRadius() - reach;
                    merged.merge(
                            last != null && least <= last.getValue() ? last.getKey() : least,
                            range.maxRadius() + reach,
                            Math::max);
                });
        return merged;
    }

    private boolean crossesAShell(double least, double greatest) {
        Map.Entry<Double, Double> below = shells.floorEntry(greatest);
        return below != null && below.getValue() >= least;
    }

    private List<RadiusRange> radii(Trajectory trajectory) {
        List<RadiusRange> ranges = new ArrayList<>();
        for (TimeSpan segment : trajectory.segments()) {
            segment.overlap(window).map(trajectory::radii).ifPresent(ranges::add);
        }
        return ranges;
    }

    private static ObjectState state(Trajectory trajectory, AbsoluteDate date) {
        PVCoordinates state = trajectory.stateAt(date);
        return ObjectState.of(
                trajectory.orbit().object(), date, trajectory.frame(), state.getPosition(), state.getVelocity());
    }

    private AbsoluteDate date(double time) {
        return Arc.clamp(window.start().shiftedBy(time), window);
    }
}
