package io.nearpass.covariance.history.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.history.ErrorModel;
import io.nearpass.api.history.HistoryFit;
import io.nearpass.api.history.PoissonSeries;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.SpaceObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * Bins an object's residuals by time and anomaly, and fits a Poisson series to each axis (Chen et al. 2017, 3.3 to
 * 3.5).
 */
final class Fitter {
    static final int LEAST_SETS = 10;

    /** A bin with fewer pairs than this gives a sigma that is off by a fifth or more. */
    private static final int PAIRS_IN_BIN = 12;

    /** With this many pairs the book's orders can be told from noise. */
    private static final int RICH = 100;

    private Fitter() {}

    /** Fits one object's sets, which are in order of time. */
    static HistoryFit fit(List<ElementSet> sets, List<Residuals.Pair> pairs, double span) {
        ElementSet last = sets.get(sets.size() - 1);
        if (sets.size() < LEAST_SETS) {
            return none(
                    last, "history.short", "it has " + sets.size() + " element sets, and a fit needs " + LEAST_SETS);
        }
        if (pairs.size() < 2 * PAIRS_IN_BIN) {
            return none(
                    last,
                    "history.gaps",
                    "its element sets lie too far apart: " + pairs.size()
                            + " pairs are within the span, and a fit needs " + 2 * PAIRS_IN_BIN);
        }
        double period = 2 * Math.PI / last.meanMotion();
        List<List<Residuals.Pair>> groups = byTime(pairs, period);
        int merged = pairs.size() >= RICH ? 1 : 4;
        List<Bin> bins = new ArrayList<>();
        for (List<Residuals.Pair> group : groups) {
            for (int first = 0; first < Residuals.POINTS; first += merged) {
                int from = first;
                bins.add(Bin.of(
                        group.stream()
                                .flatMap(pair -> pair.points().subList(from, from + merged).stream())
                                .toList(),
                        (Residuals.anomalyOf(from) + Residuals.anomalyOf(from + merged - 1)) / 2));
            }
        }
        double longest = pairs.get(pairs.size() - 1).separation();
        // Regular epochs leave the last part of a span without a pair, though the pairs reach nearly as far.
        double reached = longest + period / 2 > 0.85 * span ? span : longest + period / 2;
        return HistoryFit.of(model(
                last.object(),
                new TimeSpan(sets.get(0).epoch(), last.epoch()),
                sets.size(),
                reached,
                new Surface(bins, groups.size() >= 4 ? 2 : Math.min(1, groups.size() - 1), merged == 1 ? 2 : 1)));
    }

    /** Sigmas, and the orders of the series that they can bear. */
    record Surface(List<Bin> bins, int order, int harmonics) {}

    static ErrorModel model(SpaceObject object, TimeSpan history, int sets, double span, Surface surface) {
        return new ErrorModel(
                object,
                history,
                sets,
                span,
                series(surface, Vector3D::getY),
                series(surface, Vector3D::getX),
                series(surface, Vector3D::getZ));
    }

    /** A bin is one revolution wide, as in the book, or as many as it takes to fill it. */
    private static List<List<Residuals.Pair>> byTime(List<Residuals.Pair> pairs, double period) {
        List<List<Residuals.Pair>> groups = new ArrayList<>();
        int start = 0;
        for (int next = PAIRS_IN_BIN; next <= pairs.size() - PAIRS_IN_BIN; next++) {
            boolean newRevolution = Math.round(pairs.get(next).separation() / period)
                    > Math.round(pairs.get(next - 1).separation() / period);
            if (newRevolution && next - start >= Math.max(PAIRS_IN_BIN, pairs.size() / 20)) {
                groups.add(pairs.subList(start, next));
                start = next;
            }
        }
        groups.add(pairs.subList(start, pairs.size()));
        return groups;
    }

    /** Least squares on relative errors, since the sigmas of a week are a hundred times those of an hour. */
    private static PoissonSeries series(Surface surface, ToDoubleFunction<Vector3D> axis) {
        List<Bin> bins = surface.bins();
        double[] sigmas = bins.stream().map(Bin::sigma).mapToDouble(axis).toArray();
        double floor = StatUtils.min(sigmas);
        PoissonSeries series = solve(surface, sigmas, sigmas, floor);
        // Weights from the bins themselves favour those that are small by chance, so they are taken from the fit.
        for (int round = 0; round < 2; round++) {
            PoissonSeries known = series;
            double[] fitted = bins.stream()
                    .mapToDouble(bin -> known.at(bin.time(), bin.anomaly()))
                    .toArray();
            series = solve(surface, sigmas, fitted, floor);
        }
        return series;
    }

    private static PoissonSeries solve(Surface surface, double[] sigmas, double[] scales, double floor) {
        double[][] design = new double[sigmas.length][];
        for (int i = 0; i < sigmas.length; i++) {
            Bin bin = surface.bins().get(i);
            design[i] = MathArrays.scale(
                    1 / scales[i],
                    PoissonSeries.terms(surface.order(), surface.harmonics(), bin.time(), bin.anomaly()));
        }
        RealVector coefficients = new SingularValueDecomposition(MatrixUtils.createRealMatrix(design))
                .getSolver()
                .solve(new ArrayRealVector(MathArrays.ebeDivide(sigmas, scales)));
        return new PoissonSeries(
                surface.harmonics(),
                Arrays.stream(coefficients.toArray()).boxed().toList(),
                floor);
    }

    private static HistoryFit none(ElementSet last, String key, String reason) {
        return new HistoryFit(last.object(), Optional.empty(), List.of(Finding.invalid(key, reason)));
    }
}
