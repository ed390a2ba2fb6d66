package io.nearpass.risk.internal;

import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.risk.PlaneAnalysis;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.astro.DiscIntegral;
import io.nearpass.astro.WorstCovariance;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * The five maxima of Chen et al. (2017, 6.2). The book's closed forms give the worst sigmas for Chan's first term. For
 * the exact integral they are only where a search starts.
 */
final class Maxima {
    /** The least sigma that a search tries, as a share of the radius. */
    private static final double THINNEST = 1e-4;

    private static final int ANGLES = 18;
    private static final int MAX_SIMPLEX_STEPS = 300;

    private final EncounterPlane plane;
    private final PlaneIntegral integral;

    private Maxima(EncounterPlane plane, PlaneIntegral integral) {
        this.plane = plane;
        this.integral = integral;
    }

    static List<PlaneAnalysis.WorstCase> of(EncounterPlane plane, PlaneIntegral integral) {
        Maxima maxima = new Maxima(plane, integral);
        double miss = plane.missDistance();
        double radius = plane.radius();
        double line = miss > radius ? Math.sqrt(2 * miss * radius / Math.log1p(2 * radius / (miss - radius))) : 0;
        return List.of(
                maxima.overSize(PlaneAnalysis.Freedom.SIZE, plane),
                maxima.overShape(),
                maxima.at(PlaneAnalysis.Freedom.ORIENTATION, maxima.worstTurn()),
                maxima.overSize(PlaneAnalysis.Freedom.SIZE_AND_ORIENTATION, maxima.turned(0)),
                new PlaneAnalysis.WorstCase(
                        PlaneAnalysis.Freedom.EVERYTHING,
                        WorstCovariance.overAll(miss, radius).value(),
                        0,
                        line));
    }

    private PlaneAnalysis.WorstCase at(PlaneAnalysis.Freedom freedom, EncounterPlane worst) {
        return new PlaneAnalysis.WorstCase(
                freedom, Integrals.pc(integral, worst), worst.minorSigma(), worst.majorSigma());
    }

    private PlaneAnalysis.WorstCase overSize(PlaneAnalysis.Freedom freedom, EncounterPlane given) {
        double area = given.radius() * given.radius() / (given.minorSigma() * given.majorSigma());
        // Eq. 6.29 and 6.30.
        double scale = integral == PlaneIntegral.EXACT
                ? WorstCovariance.worstScale(given)
                : Math.sqrt(area / (2 * Math.log1p(area / given.squaredMahalanobis())));
        return scale > 0 ? at(freedom, given.scaled(scale)) : new PlaneAnalysis.WorstCase(freedom, 1, 0, 0);
    }

    private PlaneAnalysis.WorstCase overShape() {
        PlaneAnalysis.Freedom freedom = PlaneAnalysis.Freedom.SIZE_AND_SHAPE;
        double radius = plane.radius();
        if (integral == PlaneIntegral.EXACT && plane.missDistance() <= radius) {
            return new PlaneAnalysis.WorstCase(freedom, 1, 0, 0);
        }
        double x = Math.max(Math.abs(plane.minorMiss()), THINNEST * radius);
        double y = Math.max(Math.abs(plane.majorMiss()), THINNEST * radius);
        // Eq. 6.51.
        double eta = 2 * x * y / (radius * radius);
        double factor = 1 / Math.sqrt(eta * Math.log1p(1 / eta));
        if (integral == PlaneIntegral.FIRST_TERM) {
            return at(freedom, shaped(Math.log(factor * x), Math.log(factor * y)));
        }
        return Stream.of(
                        new double[] {Math.log(x), Math.log(y)},
                        new double[] {Math.log(plane.minorSigma()), Math.log(y)},
                        new double[] {Math.log(x), Math.log(plane.majorSigma())})
                .map(start -> at(freedom, climb(start)))
                .max(Comparator.comparingDouble(PlaneAnalysis.WorstCase::pc))
                .orElseThrow();
    }

    private EncounterPlane climb(double[] start) {
        double[] best = new SimplexOptimizer(new SimpleValueChecker(1e-9, 0, MAX_SIMPLEX_STEPS))
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new ObjectiveFunction(logs -> DiscIntegral.of(shaped(logs[0], logs[1]))),
                        new InitialGuess(start),
                        new NelderMeadSimplex(2, 0.3))
                .getPoint();
        return shaped(best[0], best[1]);
    }

    private EncounterPlane shaped(double logX, double logY) {
        double least = THINNEST * plane.radius();
        double most = 10 * (plane.missDistance() + plane.radius());
        return EncounterPlane.of(
                plane.minorMiss(),
                plane.majorMiss(),
                Math.min(most, Math.max(least, Math.exp(logX))),
                Math.min(most, Math.max(least, Math.exp(logY))),
                plane.radius());
    }

    /** The miss on the major axis is the worst, unless it lies within the disc. */
    private EncounterPlane worstTurn() {
        return IntStream.rangeClosed(0, ANGLES)
                .mapToObj(step -> turned(Math.PI / 2 * step / ANGLES))
                .max(Comparator.comparingDouble(turned -> Integrals.pc(integral, turned)))
                .orElseThrow();
    }

    private EncounterPlane turned(double fromMajor) {
        double miss = plane.missDistance();
        return EncounterPlane.of(
                miss * Math.sin(fromMajor),
                miss * Math.cos(fromMajor),
                plane.minorSigma(),
                plane.majorSigma(),
                plane.radius());
    }
}
