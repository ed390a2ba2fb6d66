package io.nearpass.pc.montecarlo.internal;

import io.nearpass.api.pc.RateCurve;
import io.nearpass.astro.EncounterWindow;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The density from which times of entry are drawn, constant between the points of a rate curve. Most of it follows the
 * curve. In case the curve is wrong, one share follows a much flatter copy, and one is even over the window. Immutable.
 */
final class TimeDensity {
    private static final double FLATTENED_SHARE = 0.15;
    private static final double EVEN_SHARE = 0.02;
    private static final double FLATTENING_POWER = 0.25;

    private final double[] edges;
    private final double[] rates;
    private final double[] cumulative;

    /**
     * A drawn time.
     *
     * @param density with which it was drawn, per second
     * @param rate about what the curve says there
     */
    record Draw(double time, double density, double rate) {}

    TimeDensity(RateCurve curve, EncounterWindow window) {
        NavigableMap<Double, Double> points = new TreeMap<>(Map.of(window.start(), 0.0, window.end(), 0.0));
        curve.points().forEach(point -> points.put(point.time(), point.rate()));
        edges = points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] heights =
                points.values().stream().mapToDouble(Double::doubleValue).toArray();
        rates = new double[edges.length - 1];
        // The geometric mean is right for a tail, and is zero over the long gap beside a peak.
        Arrays.setAll(rates, i -> Math.sqrt(heights[i]) * Math.sqrt(heights[i + 1]));
        double[] masses = new double[rates.length];
        addShare(masses, 1 - FLATTENED_SHARE - EVEN_SHARE, i -> rates[i]);
        addShare(masses, FLATTENED_SHARE, i -> Math.pow(rates[i], FLATTENING_POWER));
        addShare(masses, EVEN_SHARE, i -> 1);
        cumulative = new double[edges.length];
        for (int i = 0; i < masses.length; i++) {
            cumulative[i + 1] = cumulative[i] + masses[i];
        }
    }

    Draw draw(RandomGenerator random) {
        double total = cumulative[rates.length];
        int found = Arrays.binarySearch(cumulative, random.nextDouble(total));
        int cell = found >= 0 ? found : -found - 2;
        return new Draw(
                edges[cell] + random.nextDouble() * width(cell),
                (cumulative[cell + 1] - cumulative[cell]) / (total * width(cell)),
                rates[cell]);
    }

    private void addShare(double[] masses, double share, IntToDoubleFunction height) {
        double total = IntStream.range(0, masses.length)
                .mapToDouble(i -> height.applyAsDouble(i) * width(i))
                .sum();
        for (int i = 0; total > 0 && i < masses.length; i++) {
            masses[i] += share * (height.applyAsDouble(i) * width(i) / total);
        }
    }

    private double width(int cell) {
        return edges[cell + 1] - edges[cell];
    }
}
