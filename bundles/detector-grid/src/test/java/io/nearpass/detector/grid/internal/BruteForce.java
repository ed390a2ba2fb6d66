package io.nearpass.detector.grid.internal;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Trajectory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;
import org.orekit.time.AbsoluteDate;

/** Finds a pair's stays by looking every two seconds, with Hipparchus for minima and roots. */
final class BruteForce {
    private static final double STEP = 2;

    private BruteForce() {}

    /** Times are seconds from the window's start. */
    record Pass(double entry, double exit, double distance) {}

    static List<Pass> passes(Trajectory first, Trajectory second, TimeSpan window, double reach) {
        UnivariateFunction distance = time -> {
            AbsoluteDate date = window.start().shiftedBy(time);
            return first.stateAt(date)
                    .getPosition()
                    .distance(second.stateAt(date).getPosition());
        };
        List<Pass> passes = new ArrayList<>();
        for (TimeSpan a : first.segments()) {
            for (TimeSpan b : second.segments()) {
                a.overlap(b).ifPresent(span -> {
                    double start = span.start().durationFrom(window.start());
                    passes.addAll(passes(distance, samples(distance, start, span.duration()), reach));
                });
            }
        }
        return passes;
    }

    private static NavigableMap<Double, Double> samples(UnivariateFunction distance, double start, double duration) {
        int steps = (int) Math.ceil(duration / STEP);
        double[] times = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> start + 1e-9 + (duration - 2e-9) * i / steps)
                .toArray();
        double[] values = Arrays.stream(times).map(distance::value).toArray();
        NavigableMap<Double, Double> samples = new TreeMap<>();
        for (int i = 0; i <= steps; i++) {
            samples.put(times[i], values[i]);
            int before = Math.max(0, i - 1);
            int after = Math.min(steps, i + 1);
            if ((i == 0 || values[i] < values[before]) && values[i] <= values[after]) {
                UnivariatePointValuePair least = new BrentOptimizer(1e-12, 1e-8)
                        .optimize(
                                new MaxEval(500),
                                new UnivariateObjectiveFunction(distance),
                                GoalType.MINIMIZE,
                                new SearchInterval(times[before], times[after]));
                samples.put(least.getPoint(), least.getValue());
            }
        }
        return samples;
    }

    private static List<Pass> passes(UnivariateFunction distance, NavigableMap<Double, Double> samples, double reach) {
        List<Pass> passes = new ArrayList<>();
        double previous = samples.firstKey();
        double entry = previous;
        double least = Double.POSITIVE_INFINITY;
        for (Map.Entry<Double, Double> sample : samples.entrySet()) {
            boolean inside = sample.getValue() <= reach;
            if (inside != (least <= reach) && sample.getKey() > previous) {
                double edge =
                        new BrentSolver(1e-9).solve(200, t -> distance.value(t) - reach, previous, sample.getKey());
                if (inside) {
                    entry = edge;
                } else {
                    passes.add(new Pass(entry, edge, least));
                }
            }
            least = inside ? Math.min(least, sample.getValue()) : Double.POSITIVE_INFINITY;
            previous = sample.getKey();
        }
        if (least <= reach) {
            passes.add(new Pass(entry, previous, least));
        }
        return passes;
    }
}
