package io.nearpass.covariance.history.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.history.Realism;
import io.nearpass.api.history.RealismCheck;
import io.nearpass.api.history.Residual;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.astro.StateVectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BisectionSolver;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.descriptive.rank.Median;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;

/** Compares the squared Mahalanobis distances of residuals with the chi-squared law for three dimensions. */
final class ChiSquaredTest {
    private static final int LEAST_RESIDUALS = 5;
    private static final ChiSquaredDistribution LAW = new ChiSquaredDistribution(3);
    private static final double MEDIAN = LAW.inverseCumulativeProbability(0.5);

    /** The range of accelerations that is searched, as powers of ten of m/s². */
    private static final double LEAST_NOISE = -16;

    private static final double MOST_NOISE = -2;

    private ChiSquaredTest() {}

    /** @param independent how many of the residuals count as independent */
    static RealismCheck of(SpaceObject object, List<Residual> residuals, int independent) {
        List<Whitened> all =
                residuals.stream().map(Whitened::of).filter(Whitened::usable).toList();
        if (all.size() < LEAST_RESIDUALS) {
            return failed(
                    object,
                    Finding.invalid(
                            "realism.few",
                            "it has " + all.size() + " residuals with a covariance, and the test needs "
                                    + LEAST_RESIDUALS));
        }
        double[] squares = all.stream().mapToDouble(Whitened::square).toArray();
        KolmogorovSmirnovTest test = new KolmogorovSmirnovTest();
        double gap = test.kolmogorovSmirnovStatistic(LAW, squares);
        Realism realism = new Realism(
                all.size(),
                within(squares, 1),
                within(squares, 2),
                within(squares, 3),
                gap,
                Math.max(0, Math.min(1, 1 - test.cdf(gap, Math.min(independent, all.size())))),
                Math.sqrt(new Median().evaluate(squares) / MEDIAN),
                noise(all));
        return new RealismCheck(object, Optional.of(realism), List.of());
    }

    static RealismCheck failed(SpaceObject object, Finding reason) {
        return new RealismCheck(object, Optional.empty(), List.of(reason));
    }

    private static double within(double[] squares, int sigmas) {
        return Arrays.stream(squares)
                        .map(square -> square <= sigmas * sigmas ? 1 : 0)
                        .sum()
                / squares.length;
    }

    private static OptionalDouble noise(List<Whitened> all) {
        UnivariateFunction excess = power -> {
            double noise = Math.pow(10, power);
            return new Median()
                            .evaluate(all.stream()
                                    .mapToDouble(w -> w.square(noise))
                                    .toArray())
                    - MEDIAN;
        };
        return excess.value(LEAST_NOISE) > 0 && excess.value(MOST_NOISE) < 0
                ? OptionalDouble.of(Math.pow(10, new BisectionSolver(1e-3).solve(100, excess, LEAST_NOISE, MOST_NOISE)))
                : OptionalDouble.empty();
    }

    /**
     * An error e and the in-track displacement g of a unit acceleration, through the inverse covariance W.
     *
     * @param square eᵀ W e
     * @param mixed gᵀ W e
     * @param effect gᵀ W g
     */
    private record Whitened(double square, double mixed, double effect) {
        static Whitened of(Residual residual) {
            DecompositionSolver solver = new LUDecomposition(
                            StateVectors.matrix(residual.covariance().positionOnly()), 0)
                    .getSolver();
            RealVector error = new ArrayRealVector(residual.error().toArray());
            RealVector drift = new ArrayRealVector(
                    new double[] {0, 1.5 * residual.predictionTime() * residual.predictionTime(), 0});
            RealVector weighted = solver.solve(error);
            return new Whitened(
                    error.dotProduct(weighted), drift.dotProduct(weighted), drift.dotProduct(solver.solve(drift)));
        }

        boolean usable() {
            return square >= 0 && Double.isFinite(square + mixed + effect);
        }

        /** Returns the squared distance once process noise is added, by the formula of Sherman and Morrison. */
        double square(double noise) {
            return square - noise * noise * mixed * mixed / (1 + noise * noise * effect);
        }
    }
}
