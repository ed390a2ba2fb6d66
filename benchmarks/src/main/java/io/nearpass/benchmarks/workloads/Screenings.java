package io.nearpass.benchmarks.workloads;

import io.nearpass.api.Monitor;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.engine.ScreeningSummary;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.ElementSets;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.Collected;
import io.nearpass.formats.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.orekit.data.DataContext;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/**
 * Screens the reference catalogue, or only propagates it. It returns a count, which keeps the work from being dropped.
 */
public final class Screenings implements LongSupplier {
    private static final double DAY = 86_400;
    private static final int STATES = 128;
    private static final double NEAR_EARTH_MEAN_MOTION = 2 * Math.PI / (220 * 60);

    private final ConjunctionService engine;
    private final DataContext data;
    private final AbsoluteDate start;
    private final LongSupplier work;

    /** The variant is the name of a method of {@code ScreeningBenchmark}. */
    public Screenings(BundleContext context, Path folder, String variant) throws InvalidSyntaxException {
        ReferenceCases cases = new ReferenceCases(context, folder);
        engine = cases.service(ConjunctionService.class);
        data = cases.service(DataContext.class);
        start = new AbsoluteDate(2024, 9, 17, data.getTimeScales().getUTC());
        Path file = folder.resolve("catalog/spacetrack-2024-09-17.tle");
        Collected<OrbitData> read = new Collected<>();
        new CatalogReader(data).read(Source.of(file), read);
        List<ElementSet> sets =
                read.items().stream().map(ElementSet.class::cast).toList();
        List<ElementSet> near = sets.stream()
                .filter(set -> set.meanMotion() > NEAR_EARTH_MEAN_MOTION)
                .toList();
        work = switch (variant) {
            case "yardstick" ->
                () -> sets.parallelStream()
                        .mapToLong(set -> evaluate(orekit(set), 1441))
                        .sum();
            case "oneThread" -> screening(request(sets, DAY).threads(1));
            case "week" -> screening(request(sets, 7 * DAY));
            case "iss" -> screening(request(sets, DAY).primary("25544"));
            case "twoHours" -> screening(request(sets, 7200));
            case "tenfold" -> screening(request(tenfold(sets), 7200));
            case "command" ->
                () -> new Launcher(context)
                        .run(
                                "512m",
                                "screen",
                                "--catalog",
                                file.toString(),
                                "--start",
                                "2024-09-17",
                                "--format",
                                "csv");
            case "orekitStates" -> orekitStates(near);
            case "batchStates" -> batchStates(context, near);
            default -> screening(request(sets, DAY));
        };
    }

    @Override
    public long getAsLong() {
        return work.getAsLong();
    }

    private ScreeningRequest.Builder request(List<ElementSet> sets, double seconds) {
        return ScreeningRequest.builder(TimeSpan.of(start, seconds)).catalog(sets);
    }

    private LongSupplier screening(ScreeningRequest.Builder request) {
        return () -> {
            ScreeningSummary summary = engine.screen(request.build(), approach -> {}, Monitor.NONE);
            return summary.screened() + summary.approaches();
        };
    }

    private static List<ElementSet> tenfold(List<ElementSet> sets) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, 10 * sets.size())
                .mapToObj(i -> {
                    ElementSet set = sets.get(i / 10);
                    return new ElementSet(
                            SpaceObject.of(Integer.toString(i)),
                            set.epoch(),
                            set.meanMotion(),
                            set.eccentricity(),
                            set.inclination(),
                            random.nextDouble(2 * Math.PI),
                            set.argumentOfPerigee(),
                            random.nextDouble(2 * Math.PI),
                            set.bStar());
                })
                .toList();
    }

    private LongSupplier orekitStates(List<ElementSet> sets) {
        List<TLEPropagator> propagators = sets.stream().map(this::orekit).toList();
        return () -> propagators.stream()
                .mapToLong(propagator -> evaluate(propagator, STATES))
                .sum();
    }

    private LongSupplier batchStates(BundleContext context, List<ElementSet> sets) throws InvalidSyntaxException {
        PropagationAdapter sgp4 =
                context.getService(context.getServiceReferences(PropagationAdapter.class, "(nearpass.id=sgp4)")
                        .iterator()
                        .next());
        List<Trajectory> all = sets.stream()
                .map(set -> sgp4.propagate(set, TimeSpan.of(start, DAY)).orElseThrow())
                .toList();
        double[] positions = new double[3 * STATES];
        return () -> all.stream()
                .mapToLong(trajectory -> {
                    trajectory.samplePositions(start, 60, STATES, positions, 0);
                    return positions[0] > 0 ? 1 : 0;
                })
                .sum();
    }

    private TLEPropagator orekit(ElementSet set) {
        return ElementSets.propagator(set, data);
    }

    private long evaluate(TLEPropagator propagator, int minutes) {
        long count = 0;
        try {
            for (int minute = 0; minute < minutes; minute++) {
                count += propagator
                                        .getPVCoordinates(start.shiftedBy(60.0 * minute))
                                        .getPosition()
                                        .getX()
                                > 0
                        ? 1
                        : 0;
            }
        } catch (OrekitException e) {
            // The object has decayed.
        }
        return count;
    }
}
