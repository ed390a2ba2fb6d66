package io.nearpass.anomaly.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One element of a history, with its natural drift taken out. Gap k lies between sets k and k + 1. Everything is a
 * median, so that neither a manoeuvre nor a bad set moves the yardstick by which it is measured.
 */
final class Channel {
    /** The sets to each side of a gap whose medians are compared. */
    static final int SIDE = 4;

    /** The gaps to each side that give the drift, and those that give the noise. */
    private static final int DRIFT_REACH = 25;

    private static final int NOISE_REACH = 120;
    private static final double MEDIAN_TO_SIGMA = 1.4826;

    private final double[] level;
    private final double[] steps;
    private final double[] drifts;
    private final double[] sigmas;

    /** @param floor the least sigma, which the printed digits set */
    Channel(double[] days, double[] values, double floor) {
        int gaps = days.length - 1;
        double[] slopes = new double[gaps];
        Arrays.setAll(slopes, k -> (values[k + 1] - values[k]) / (days[k + 1] - days[k]));
        double[] rates = Medians.rolling(slopes, DRIFT_REACH);
        level = new double[days.length];
        for (int k = 0; k < gaps; k++) {
            level[k + 1] = level[k] + (slopes[k] - rates[k]) * (days[k + 1] - days[k]);
        }
        steps = new double[gaps];
        drifts = new double[gaps];
        sigmas = new double[gaps];
        double[] spans = new double[gaps];
        Arrays.setAll(steps, this::confirmedStep);
        Arrays.setAll(spans, k -> Medians.of(days, k + 1, k + 1 + SIDE) - Medians.of(days, k + 1 - SIDE, k + 1));
        Arrays.setAll(drifts, k -> rates[k] * spans[k]);
        double usual = Medians.of(spans, 0, gaps);
        double[] noise = Medians.rolling(Arrays.stream(steps).map(Math::abs).toArray(), NOISE_REACH);
        // Where burns come every few sets, most steps hold one. A step of noise is at most the sum of its jumps.
        double[] jumps = Medians.rolling(
                IntStream.range(0, gaps).mapToDouble(k -> Math.abs(jump(k))).toArray(), NOISE_REACH);
        Arrays.setAll(noise, k -> Math.min(noise[k], SIDE * jumps[k]));
        // Over a long gap the element wanders, like a random walk.
        Arrays.setAll(
                sigmas, k -> Math.max(MEDIAN_TO_SIGMA * noise[k], floor) * Math.sqrt(Math.max(1, spans[k] / usual)));
    }

    /** At the ends of a history two sets must agree on a step, and one alone shows none. */
    private double confirmedStep(int gap) {
        int before = gap + 1;
        int after = level.length - before;
        if (Math.min(before, after) > 2) {
            return change(gap, gap);
        }
        if (after == 2) {
            double base = Medians.of(level, before - SIDE, before);
            return lesser(level[before] - base, level[before + 1] - base);
        }
        double base = Medians.of(level, before, before + SIDE);
        return before == 2 ? lesser(base - level[0], base - level[1]) : 0;
    }

    private static double lesser(double first, double second) {
        return first * second <= 0 ? 0 : Math.abs(first) < Math.abs(second) ? first : second;
    }

    /** Returns the level after one gap less that before another. */
    double change(int firstGap, int lastGap) {
        return Medians.of(level, lastGap + 1, lastGap + 1 + SIDE)
                - Medians.of(level, firstGap + 1 - SIDE, firstGap + 1);
    }

    /** Returns the lasting change across a gap. */
    double step(int gap) {
        return steps[gap];
    }

    /** Returns the change from the one set to the next. */
    double jump(int gap) {
        return level[gap + 1] - level[gap];
    }

    /** Returns the natural change over the time that a step spans. */
    double drift(int gap) {
        return drifts[gap];
    }

    double sigma(int gap) {
        return sigmas[gap];
    }

    double usualSigma() {
        return Medians.of(sigmas, 0, sigmas.length);
    }

    /** Returns by how many sigmas a set stands out from both neighbours, if they agree with each other. */
    double spike(int set) {
        double size = Math.abs(lesser(jump(set - 1), -jump(set)));
        return Math.abs(jump(set - 1) + jump(set)) < size / 3 ? size / sigmas[set] : 0;
    }
}
