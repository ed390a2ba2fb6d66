package io.nearpass.astro;

import io.nearpass.api.Monitor;
import io.nearpass.api.pc.RateCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Integrates an entry rate over time by adaptive Simpson's rule, and keeps the points as a curve. */
final class RateIntegral {
    /** The allowed error of each panel, relative to the whole integral. */
    private static final double TOLERANCE = 1e-5;

    private static final int MAX_DEPTH = 6;

    private final DoubleUnaryOperator rate;
    private final List<RateCurve.Point> points = new ArrayList<>();
    private double cumulative;
    private double allowed;

    private record Sample(double time, double rate) {}

    private RateIntegral(DoubleUnaryOperator rate, double initial) {
        this.rate = rate;
        cumulative = initial;
    }

    /**
     * Returns the curve, whose last point holds the total.
     *
     * @param stretches ascending times, close enough to show each peak; between two stretches the rate is negligible
     * @param initial the probability at the start
     */
    static RateCurve of(DoubleUnaryOperator rate, List<double[]> stretches, double initial) {
        RateIntegral integral = new RateIntegral(rate, initial);
        List<List<Sample>> sampled = stretches.stream()
                .map(times -> Arrays.stream(times).mapToObj(integral::sample).toList())
                .toList();
        double rough = initial;
        for (List<Sample> samples : sampled) {
            for (int i = 1; i < samples.size(); i++) {
                rough += (samples.get(i).time() - samples.get(i - 1).time())
                        * samples.get(i).rate();
            }
        }
        integral.allowed = TOLERANCE * rough;
        sampled.forEach(integral::addStretch);
        return new RateCurve(integral.points);
    }

    private void addStretch(List<Sample> samples) {
        add(samples.get(0), 0);
        for (int i = 1; i < samples.size(); i++) {
            addPanel(samples.get(i - 1), between(samples.get(i - 1), samples.get(i)), samples.get(i), MAX_DEPTH);
        }
    }

    private void addPanel(Sample from, Sample middle, Sample to, int depth) {
        Sample early = between(from, middle);
        Sample late = between(middle, to);
        double first = simpson(from, early, middle);
        double second = simpson(middle, late, to);
        if (depth > 0 && Math.abs(first + second - simpson(from, middle, to)) > allowed) {
            addPanel(from, early, middle, depth - 1);
            addPanel(middle, late, to, depth - 1);
        } else {
            add(middle, first);
            add(to, second);
        }
    }

    private void add(Sample sample, double gain) {
        cumulative += gain;
        points.add(new RateCurve.Point(sample.time(), sample.rate(), cumulative));
    }

    private Sample between(Sample from, Sample to) {
        return sample((from.time() + to.time()) / 2);
    }

    private Sample sample(double time) {
        Monitor.NONE.checkCancelled();
        return new Sample(time, rate.applyAsDouble(time));
    }

    private static double simpson(Sample from, Sample middle, Sample to) {
        return (to.time() - from.time()) * (from.rate() + 4 * middle.rate() + to.rate()) / 6;
    }
}
