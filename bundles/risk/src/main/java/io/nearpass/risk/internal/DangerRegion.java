package io.nearpass.risk.internal;

import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.astro.AdaptiveQuadrature;
import io.nearpass.astro.StandardNormal;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The misses at which a covariance gives a Pc of a threshold or more (Chen et al. 2017, 6.3.2). It is convex, and an
 * ellipse if the radius is small. Here x is the minor axis and y the major.
 */
record DangerRegion(double minorSigma, double majorSigma, double radius, double threshold, PlaneIntegral integral) {
    /** No Pc that a double can hold lies further than this from the disc, in sigmas. */
    private static final double FURTHEST = 40;

    private static final double TOLERANCE = 1e-7;

    /** Returns the region of a plane's own covariance. */
    static DangerRegion of(EncounterPlane plane, double threshold, PlaneIntegral integral) {
        return new DangerRegion(plane.minorSigma(), plane.majorSigma(), plane.radius(), threshold, integral);
    }

    DangerRegion scaled(double factor) {
        return new DangerRegion(factor * minorSigma, factor * majorSigma, radius, threshold, integral);
    }

    /** Returns by how much the Pc of a miss exceeds the threshold, as a logarithm. */
    double excess(double x, double y) {
        double pc = Integrals.pc(integral, EncounterPlane.of(x, y, minorSigma, majorSigma, radius));
        return Math.log(Math.max(pc, Double.MIN_NORMAL) / threshold);
    }

    /** Returns how far the region reaches along y, at some x. */
    double halfLength(double x) {
        return edge(y -> excess(x, y), majorSigma);
    }

    /** Returns the chance that a miss drawn with this same covariance around a true one lies in the region. */
    double chance(double x, double y) {
        return chance(x, y, minorSigma * minorSigma, 0, majorSigma * majorSigma);
    }

    /** Returns the chance that a Gaussian of mean (x, y) and covariance [[xx, xy], [xy, yy]] lies in the region. */
    double chance(double x, double y, double xx, double xy, double yy) {
        double halfWidth = edge(u -> excess(u, 0), minorSigma);
        if (halfWidth == 0) {
            return 0;
        }
        double sigma = Math.sqrt(xx);
        double rest = Math.sqrt(Math.max(yy - xy * xy / xx, 1e-14 * yy));
        // In strips along y. The sine takes the steepness out of the two ends.
        UnivariateFunction strip = angle -> {
            double u = halfWidth * Math.sin(angle);
            double weight = halfWidth * Math.cos(angle) * StandardNormal.density((u - x) / sigma) / sigma;
            double half = weight > 0 ? halfLength(u) : 0;
            return half > 0 ? weight * StandardNormal.within((y + xy / xx * (u - x)) / rest, half / rest) : 0;
        };
        double peak = Math.asin(Math.max(-1, Math.min(1, x / halfWidth)));
        double width = Math.min(0.25, sigma / halfWidth / 2);
        return Math.min(
                1,
                AdaptiveQuadrature.integrate(
                        strip, AdaptiveQuadrature.edgesAround(peak, width, -Math.PI / 2, Math.PI / 2), 1e-6));
    }

    private double edge(UnivariateFunction excess, double sigma) {
        double far = radius + FURTHEST * sigma;
        if (excess.value(0) <= 0 || excess.value(far) >= 0) {
            return excess.value(0) <= 0 ? 0 : far;
        }
        return new BrentSolver(TOLERANCE * sigma).solve(1000, excess, 0, far);
    }
}
