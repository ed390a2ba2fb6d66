package io.nearpass.astro;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.MaximumPc;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleValueChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Maxima of the exact plane integral over the covariance (Chen et al. 2017, section 6.2). Safe across threads. */
public final class WorstCovariance {
    /** Precision of the logarithm of the scale. The maximum is flat, so its error is the square of this. */
    private static final double LOG_SCALE_TOLERANCE = 1e-5;

    private static final int MAX_SIMPLEX_STEPS = 300;

    private WorstCovariance() {}

    /** Returns the maximum over as much of the covariance as the conjunction leaves open. */
    public static MaximumPc of(Conjunction conjunction) {
        ObjectState primary = conjunction.primary();
        ObjectState secondary = conjunction.secondary();
        if (conjunction.relativeSpeed() == 0
                || (primary.covariance().isEmpty() && secondary.covariance().isEmpty())) {
            return overAll(conjunction.missDistance(), conjunction.hardBodyRadius());
        }
        if (conjunction.hasCovariance()) {
            return overScale(conjunction.encounterPlane());
        }
        return overMissing(Conjunction.of(orExact(primary), orExact(secondary), conjunction.hardBodyRadius())
                .encounterPlane());
    }

    private static ObjectState orExact(ObjectState state) {
        return state.covariance().isPresent() ? state : state.withCovariance(Covariance.ofRtnSigmas(0, 0, 0));
    }

    /**
     * Returns the maximum over a second covariance that adds to a plane's own (Frisbee's bound, section 6.2.1). The
     * worst is a line: for a small disc it lies along the miss and brings the Mahalanobis distance down to 1. The
     * search starts there, since a large disc turns it.
     */
    public static MaximumPc overMissing(EncounterPlane known) {
        double share = Math.sqrt(Math.max(0.01, 1 - 1 / known.squaredMahalanobis()));
        double[] start = {share * known.minorMiss(), share * known.majorMiss()};
        double[] steps = {(Math.abs(start[0]) + known.minorSigma()) / 8, (Math.abs(start[1]) + known.majorSigma()) / 8};
        double best = new SimplexOptimizer(new SimpleValueChecker(1e-10, 0, MAX_SIMPLEX_STEPS))
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new ObjectiveFunction(line -> DiscIntegral.of(widened(known, line[0], line[1]))),
                        new InitialGuess(start),
                        new NelderMeadSimplex(steps))
                .getValue();
        return new MaximumPc(Math.max(best, DiscIntegral.of(known)), MaximumPc.Kind.MISSING_COVARIANCE);
    }

    private static EncounterPlane widened(EncounterPlane plane, double x, double y) {
        return EncounterPlane.ofCovariance(
                plane.minorMiss(),
                plane.majorMiss(),
                plane.minorSigma() * plane.minorSigma() + x * x,
                x * y,
                plane.majorSigma() * plane.majorSigma() + y * y,
                plane.radius());
    }

    /** Returns the maximum over the size of the covariance, with its shape and orientation kept (situation 2). */
    public static MaximumPc overScale(EncounterPlane plane) {
        double value = plane.missDistance() <= plane.radius() ? 1 : DiscIntegral.of(plane.scaled(worstScale(plane)));
        return new MaximumPc(value, MaximumPc.Kind.COVARIANCE_SCALE);
    }

    /** Returns the factor on the sigmas that gives the greatest Pc; 0 if the miss lies within the radius. */
    public static double worstScale(EncounterPlane plane) {
        if (plane.missDistance() <= plane.radius()) {
            return 0;
        }
        // At the maximum, the mean squared Mahalanobis distance over the disc is twice the squared scale.
        double nearest = Math.max(
                NearestPoint.of(plane, plane.radius()).distance(),
                (plane.missDistance() - plane.radius()) / plane.majorSigma());
        double farthest = Math.sqrt(plane.squaredMahalanobis()) + plane.radius() / plane.minorSigma();
        double from = Math.log(nearest / Math.sqrt(2));
        double to = Math.log(farthest / Math.sqrt(2)) + LOG_SCALE_TOLERANCE;
        return Math.exp(new BrentOptimizer(1e-12, LOG_SCALE_TOLERANCE)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new UnivariateObjectiveFunction(log -> DiscIntegral.of(plane.scaled(Math.exp(log)))),
                        new SearchInterval(from, to))
                .getPoint());
    }

    /** Returns the maximum over all covariances: that of an error along the miss alone (situation 8, eq. 6.71). */
    public static MaximumPc overAll(double missDistance, double radius) {
        double value = 1;
        if (missDistance > radius) {
            double sigma = Math.sqrt(2 * missDistance * radius / Math.log1p(2 * radius / (missDistance - radius)));
            value = StandardNormal.within(missDistance / sigma, radius / sigma);
        }
        return new MaximumPc(value, MaximumPc.Kind.ANY_COVARIANCE);
    }
}
