package io.nearpass.detector.classic.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import io.nearpass.api.Monitor;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.MotionBounds;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.api.screening.ScreeningVolume;
import io.nearpass.astro.BuiltInData;
import io.nearpass.detector.grid.internal.GridDetector;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.ReadListener;
import io.nearpass.formats.Source;
import io.nearpass.propagation.sgp4.internal.Sgp4Adapter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** Twenty primaries of varied orbits against a catalogue. Run as a program, it prints each detector's figures. */
final class Comparison {
    private static final DataContext CONTEXT = BuiltInData.newContext();

    private Comparison() {}

    /** Takes a catalogue for 17 September 2024, the radius of the sphere in m, and the number of runs. */
    public static void main(String[] arguments) {
        DetectionTask task = task(Path.of(arguments[0]), 86_400, Double.parseDouble(arguments[1]));
        List<CloseApproach> reference = run(new GridDetector(), task);
        for (CloseApproachDetector detector : List.of(
                new GridDetector(),
                new SmartSieveDetector(),
                new AlfanoNegronDetector(),
                new HootsDetector(),
                new SecularDetector())) {
            double best = Double.POSITIVE_INFINITY;
            List<CloseApproach> found = List.of();
            for (int i = 0; i < Integer.parseInt(arguments[2]); i++) {
                long start = System.nanoTime();
                found = run(detector, task);
                best = Math.min(best, (System.nanoTime() - start) / 1e9);
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d missed of %d, %d extra, %.2f s%n",
                    detector.getClass().getSimpleName(),
                    unmatched(reference, found).size(),
                    reference.size(),
                    unmatched(found, reference).size(),
                    best);
        }
    }

    static DetectionTask task(Path catalogue, double seconds, double radius) {
        TimeSpan window = TimeSpan.of(
                new AbsoluteDate("2024-09-17T00:00:00", CONTEXT.getTimeScales().getUTC()), seconds);
        List<Trajectory> objects = read(catalogue, window);
        List<Trajectory> primaries = new ArrayList<>();
        // Perigee and apogee heights in km: very low, crowded, high, eccentric, navigation and geostationary orbits.
        primaries.addAll(pick(objects, 2, 150, 400));
        primaries.addAll(pick(objects, 6, 400, 600));
        primaries.addAll(pick(objects, 5, 700, 900));
        primaries.addAll(pick(objects, 2, 1000, 1600));
        primaries.addAll(pick(objects, 1, 19_000, 24_000));
        primaries.addAll(pick(objects, 2, 35_700, 35_900));
        primaries.addAll(spread(objects, 2, o -> perigee(o) < 900 && apogee(o) > 10_000));
        objects.removeAll(primaries);
        return new DetectionTask(primaries, objects, window, new ScreeningVolume.Sphere(radius), 2);
    }

    static List<CloseApproach> run(CloseApproachDetector detector, DetectionTask task) {
        List<CloseApproach> found = new ArrayList<>();
        detector.detect(task, found::add, Monitor.NONE);
        return found;
    }

    /** Returns the approaches for which the others have none of that pair, time and distance. */
    static List<CloseApproach> unmatched(List<CloseApproach> approaches, List<CloseApproach> others) {
        Map<List<String>, List<CloseApproach>> byPair = others.stream().collect(Collectors.groupingBy(Comparison::ids));
        return approaches.stream()
                .filter(a -> byPair.getOrDefault(ids(a), List.of()).stream()
                        .noneMatch(b -> Math.abs(a.missDistance() - b.missDistance()) < 0.1
                                && Math.abs(a.tca().durationFrom(b.tca())) <= Math.max(1e-3, 5 / a.relativeSpeed())))
                .toList();
    }

    private static List<String> ids(CloseApproach approach) {
        return List.of(
                approach.primary().object().id(), approach.secondary().object().id());
    }

    private static List<Trajectory> pick(List<Trajectory> objects, int count, double lowest, double highest) {
        return spread(objects, count, o -> perigee(o) > lowest && apogee(o) < highest);
    }

    private static List<Trajectory> spread(List<Trajectory> objects, int count, Predicate<Trajectory> kind) {
        List<Trajectory> all = objects.stream().filter(kind).toList();
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((2 * i + 1) * all.size() / (2 * count)))
                .toList();
    }

    private static double perigee(Trajectory object) {
        return (firstMinute(object).minRadius() - Constants.EGM96_EARTH_EQUATORIAL_RADIUS) / 1000;
    }

    private static double apogee(Trajectory object) {
        return (firstMinute(object).maxRadius() - Constants.EGM96_EARTH_EQUATORIAL_RADIUS) / 1000;
    }

    private static MotionBounds firstMinute(Trajectory object) {
        TimeSpan life = object.segments().get(0);
        return object.bounds(TimeSpan.of(life.start(), Math.min(60, life.duration())));
    }

    private static List<Trajectory> read(Path catalogue, TimeSpan window) {
        Sgp4Adapter adapter = new Sgp4Adapter(CONTEXT);
        List<Trajectory> objects = new ArrayList<>();
        new CatalogReader(CONTEXT).read(Source.of(catalogue), new ReadListener<>() {
            @Override
            public void item(OrbitData item) {
                adapter.propagate(item, window)
                        .filter(object -> !object.segments().isEmpty())
                        .ifPresent(objects::add);
            }

            @Override
            public void error(InputException error) {
                throw error;
            }

            @Override
            public void warning(Finding warning) {}
        });
        return objects;
    }
}
