package io.nearpass.astro;

import io.nearpass.api.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * Finds the times at which a collision is locally most likely. A fast peak may be a millisecond wide and far from TCA,
 * where no grid finds it, so the search starts from the most likely collision of each nominal pass. Slow pairs can
 * have several broad peaks, which a grid does find.
 */
final class PeakSearch {
    private static final int STEPS_PER_ORBIT = 64;

    /** A finer grid covers the times to which this many sigmas of error can move the closest approach. */
    private static final double FINE_SIGMAS = 8;

    private final UncertainOrbits orbits;
    private final double radius;
    private final EncounterWindow window;
    private final Linearizer linearizer;
    private final NavigableMap<Double, Linearization> found = new TreeMap<>();

    PeakSearch(UncertainOrbits orbits, double radius, EncounterWindow window, Linearizer linearizer) {
        this.linearizer = linearizer;
        this.orbits = orbits;
        this.radius = radius;
        this.window = window;
    }

    /** Returns the local maxima of {@link Linearization#nearness}, highest first, looking closely at given spans. */
    List<Linearization> peaks(List<EncounterWindow> likely) {
        likely.forEach(span -> visitGrid(span, STEPS_PER_ORBIT));
        visitCollision(0);
        visitNominalPasses();
        visitGrid(window, Math.ceil(STEPS_PER_ORBIT * window.duration() / orbits.period()));
        visitGrid(withinReachOfTca(), STEPS_PER_ORBIT);
        return maxima();
    }

    private void visitNominalPasses() {
        OrbitPair nominal = orbits.at(new double[UncertainOrbits.DIMENSION]);
        double step = orbits.period() / STEPS_PER_ORBIT;
        boolean closing = false;
        for (double time = window.start() - step; time < window.end() + 2 * step; time += step) {
            RelativeState state = nominal.at(time);
            boolean nowClosing = state.position().dotProduct(state.velocity()) < 0;
            if (closing && !nowClosing) {
                visitCollision(time - step / 2);
            }
            closing = nowClosing;
        }
    }

    private void visitCollision(double near) {
        double[] nominal = new double[UncertainOrbits.DIMENSION];
        if (orbits.at(nominal).at(near).velocity().getNormSq() > 0) {
            CollisionPoint point = CollisionPoint.find(orbits, radius, nominal, near);
            visit(window.clamp(point.time()), point.z());
        }
    }

    private EncounterWindow withinReachOfTca() {
        Linearization atTca = Linearization.nominal(orbits, radius, 0);
        double variance = Arrays.stream(atTca.jacobian(), 0, 3)
                .mapToDouble(row -> Rows.dot(row, row))
                .sum();
        double reach = (FINE_SIGMAS * Math.sqrt(variance) + radius)
                / atTca.state().velocity().getNorm();
        return new EncounterWindow(window.clamp(-reach), window.clamp(reach));
    }

    /** Works outward from TCA, so that each time can start from its neighbour's solution. */
    private void visitGrid(EncounterWindow span, double steps) {
        IntStream.rangeClosed(0, (int) steps)
                .mapToObj(i -> window.clamp(span.start() + i * span.duration() / steps))
                .sorted(Comparator.comparingDouble(Math::abs))
                .forEach(time -> {
                    Monitor.NONE.checkCancelled();
                    Stream.of(found.floorEntry(time), found.ceilingEntry(time))
                            .filter(Objects::nonNull)
                            .forEach(neighbour ->
                                    visit(time, neighbour.getValue().z()));
                    visit(time, new double[UncertainOrbits.DIMENSION]);
                });
    }

    private void visit(double time, double[] start) {
        linearizer.at(time, start).ifPresent(here -> found.merge(time, here, PeakSearch::nearer));
    }

    private List<Linearization> maxima() {
        List<Linearization> all = List.copyOf(found.values());
        List<Linearization> maxima = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Linearization before = all.get(Math.max(i - 1, 0));
            Linearization after = all.get(Math.min(i + 1, all.size() - 1));
            Linearization here = all.get(i);
            if (here.nearness() >= Math.max(before.nearness(), after.nearness())) {
                maxima.add(nearer(here, refine(here, before.time(), after.time())));
            }
        }
        maxima.sort(Comparator.comparingDouble(Linearization::nearness).reversed());
        return maxima;
    }

    private Linearization refine(Linearization start, double from, double to) {
        if (!(from < to)) {
            return start;
        }
        DoubleFunction<Optional<Linearization>> at = time -> linearizer.at(time, start.z());
        double best = new BrentOptimizer(1e-14, Math.min(start.timeScale(), to - from) / 100)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new UnivariateObjectiveFunction(time ->
                                at.apply(time).map(Linearization::nearness).orElse(-1e100)),
                        new SearchInterval(from, to, start.time()))
                .getPoint();
        return at.apply(best).orElse(start);
    }

    private static Linearization nearer(Linearization first, Linearization second) {
        return second.nearness() > first.nearness() ? second : first;
    }
}
