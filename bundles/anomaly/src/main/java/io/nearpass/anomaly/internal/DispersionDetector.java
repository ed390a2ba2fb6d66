package io.nearpass.anomaly.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.anomaly.Anomaly;
import io.nearpass.api.anomaly.AnomalyDetector;
import io.nearpass.api.anomaly.AnomalyOptions;
import io.nearpass.api.anomaly.Detectability;
import io.nearpass.api.anomaly.Detection;
import io.nearpass.api.orbit.ElementSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.Covariance;
import org.hipparchus.util.MathArrays;

/**
 * What the methods of Chen et al. (2017, chapter 7) share. Each gives two dispersions for a set, one in the plane and
 * one out of it. A set is abnormal where their Mahalanobis distance, by their sample covariance, passes a threshold.
 */
abstract class DispersionDetector implements AnomalyDetector {
    private static final double THRESHOLD = 5;

    /** The response to a step is measured on so many sets, with steps in m and in radians that stay linear. */
    private static final int PROBE_SETS = 120;

    private static final double PROBE_RAISE = 100;
    private static final double PROBE_TURN = 1e-4;

    /** Returns the two series of dispersions. They end with the history, and may begin later than it. */
    abstract double[][] dispersions(History history);

    /** Returns whether distances count from the sample's mean, and not from zero. */
    boolean centred() {
        return true;
    }

    @Override
    public final Detection detect(List<ElementSet> sets, AnomalyOptions options) {
        History history = new History(sets);
        double[][] series = dispersions(history);
        int count = series[0].length;
        int skipped = sets.size() - count;
        double[] mean = {centred() ? StatUtils.mean(series[0]) : 0, centred() ? StatUtils.mean(series[1]) : 0};
        // A series that never varies has no distance, and must not make the other's undefined.
        double[] sigma = Stream.of(series)
                .mapToDouble(values -> Math.max(1e-12, Math.sqrt(StatUtils.variance(values))))
                .toArray();
        double rho = 0.999_999 * new Covariance().covariance(series[0], series[1]) / (sigma[0] * sigma[1]);
        IntToDoubleFunction distance = k -> {
            double x = (series[0][k] - mean[0]) / sigma[0];
            double y = (series[1][k] - mean[1]) / sigma[1];
            return Math.sqrt((x * x - 2 * rho * x * y + y * y) / (1 - rho * rho));
        };
        double threshold = options.threshold().orElse(THRESHOLD);
        List<Anomaly> found = Run.of(count, 1, k -> distance.applyAsDouble(k) > threshold).stream()
                .map(run -> history.manoeuvre(
                        Math.max(0, run.first() + skipped - 1),
                        Math.max(0, run.last() + skipped - 1),
                        run.greatest(distance)))
                .toList();
        List<ElementSet> probe = sets.subList(Math.max(0, sets.size() - PROBE_SETS), sets.size());
        Detectability detectability = new Detectability(
                threshold,
                falseAlarm(threshold, count),
                sigma[0] * PROBE_RAISE / response(history, probe, 0),
                sigma[1] * PROBE_TURN / response(history, probe, 1));
        // No sample lies further from its own mean than this.
        boolean blind = centred() && (count - 1) / Math.sqrt(count) < threshold;
        return new Detection(
                found,
                Optional.of(detectability),
                blind
                        ? List.of(Finding.invalid(
                                "history.short", "its history is too short for any set to pass this threshold"))
                        : List.of());
    }

    /** Eq. 7.44: half the squared distance follows the F law with 2 and n - 1 degrees of freedom. */
    static double falseAlarm(double threshold, int samples) {
        return Math.pow(1 + threshold * threshold / (samples - 1), -(samples - 1) / 2.0);
    }

    /** Returns the greatest change in a dispersion that a step in the later part of some sets makes. */
    private double response(History history, List<ElementSet> sets, int component) {
        int from = Math.max(sets.size() / 2, History.LEAST_SETS - 2);
        double slower = component == 0
                ? -1.5 * history.middle().meanMotion() * PROBE_RAISE / history.semiMajorAxis(history.gaps())
                : 0;
        List<ElementSet> stepped = new ArrayList<>(sets.subList(0, from));
        for (ElementSet set : sets.subList(from, sets.size())) {
            stepped.add(new ElementSet(
                    set.object(),
                    set.epoch(),
                    set.meanMotion() + slower,
                    set.eccentricity(),
                    Math.min(Math.PI, set.inclination() + component * PROBE_TURN),
                    set.ascendingNode(),
                    set.argumentOfPerigee(),
                    set.meanAnomaly()
                            + slower * set.epoch().durationFrom(sets.get(from).epoch()),
                    set.bStar()));
        }
        return MathArrays.distanceInf(
                dispersions(new History(stepped))[component], dispersions(new History(sets))[component]);
    }
}
