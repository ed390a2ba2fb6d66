package io.nearpass.astro;

import io.nearpass.api.pc.EncounterPlane;

/**
 * The probability that an encounter plane's Gaussian falls in its disc, to about 1e-11 of its value. Safe across
 * threads.
 */
public final class DiscIntegral {
    /** Past this many terms, quadrature is the quicker. */
    private static final double MAX_TERMS = 600;

    private static final double SERIES_TOLERANCE = 1e-14;
    private static final double QUADRATURE_TOLERANCE = 1e-12;

    /** Beyond this many sigmas a probability is below the least double. */
    private static final double UNDERFLOW_SIGMAS = 39;

    /** This many sigmas from the disc's most likely point, the density has fallen by e⁵⁰ or more. */
    private static final double REACH_SIGMAS = 10;

    /** Even steps of this many sigmas integrate a Gaussian with an error of exp(-2π²/step²), or 4e-14. */
    private static final double STEP_SIGMAS = 0.8;

    /** Added for a disc so small that its own shape, not the density, sets the step. */
    private static final int MIN_STEPS = 6;

    /** Past this many even steps, adaptive ones are the quicker. */
    private static final int MAX_STEPS = 2000;

    /** A chord shorter than this, against the density's own scale, would cancel as a difference of tails. */
    private static final double SHORT_CHORD = 0.01;

    private static final int RESCALE_EXPONENT = 600;
    private static final double RESCALE_LIMIT = Math.scalb(1.0, RESCALE_EXPONENT);

    private DiscIntegral() {}

    /** Returns the probability. */
    public static double of(EncounterPlane plane) {
        double radius = plane.radius() / plane.minorSigma();
        double terms = radius * (radius + Math.sqrt(plane.squaredMahalanobis())) / 2;
        return Math.min(1, terms < MAX_TERMS ? series(plane) : quadrature(plane));
    }

    /**
     * Ruben's (1962) expansion of a quadratic form as a mixture of chi-squared distributions, summed by powers of u =
     * R²/2σ² for the minor σ: Pc = exp(-u) Σ u^(k+1)/(k+1)! (a₀ + ... + aₖ). The weights aₖ follow from two running
     * convolutions. Every quantity is positive, so nothing cancels.
     */
    static double series(EncounterPlane plane) {
        double aspect = plane.minorSigma() / plane.majorSigma();
        double gamma = 1 - aspect * aspect;
        double u = halfSquare(plane.radius() / plane.minorSigma());
        double minorPull = halfSquare(plane.minorMiss() / plane.minorSigma());
        double majorPull = halfSquare(plane.majorMiss() / plane.majorSigma());
        double logScale = -u - minorPull - majorPull;
        majorPull *= aspect * aspect;

        // All of these carry the factor u^(k+1)/(k+1)!.
        double weight = u * aspect;
        double once = 0;
        double twice = 0;
        double term = weight;
        double sum = term;
        for (int k = 1; ; k++) {
            double factor = u / (k + 1);
            double previous = term;
            once = weight + gamma * once;
            twice = once + gamma * twice;
            weight = (gamma / 2 * once + majorPull * twice + minorPull * weight) * (factor / k);
            once *= factor;
            twice *= factor;
            term = term * factor + weight;
            sum += term;
            // Once terms shrink, the tail is below a geometric series with their present ratio.
            if (term <= previous && term * (previous / sum) <= SERIES_TOLERANCE * (previous - term)) {
                return logScale > -RESCALE_EXPONENT ? sum * Math.exp(logScale) : Math.exp(logScale + Math.log(sum));
            }
            if (sum > RESCALE_LIMIT) {
                weight /= RESCALE_LIMIT;
                once /= RESCALE_LIMIT;
                twice /= RESCALE_LIMIT;
                term /= RESCALE_LIMIT;
                sum /= RESCALE_LIMIT;
                logScale += RESCALE_EXPONENT * Math.log(2);
            }
            if (sum == 0) {
                return 0;
            }
        }
    }

    /** Integrates each chord along the major axis exactly, and the chords at x = R sin θ by quadrature. */
    static double quadrature(EncounterPlane plane) {
        double radius = plane.radius();
        double sigma = plane.minorSigma();
        NearestPoint nearest = NearestPoint.of(plane, radius);
        if (nearest.distance() > UNDERFLOW_SIGMAS) {
            return 0;
        }
        double from = angle((nearest.minor() - REACH_SIGMAS * sigma) / radius);
        double to = angle((nearest.minor() + REACH_SIGMAS * sigma) / radius);
        double steps = Math.ceil((to - from) * sharpness(plane, from, to, nearest.distance()) / STEP_SIGMAS);
        if (steps <= MAX_STEPS) {
            return midpointRule(plane, from, to, MIN_STEPS + (int) steps);
        }
        double[] edges = AdaptiveQuadrature.edgesAround(angle(nearest.minor() / radius), sigma / radius, from, to);
        return AdaptiveQuadrature.integrate(theta -> chord(plane, theta), edges, QUADRATURE_TOLERANCE);
    }

    /** Bounds the inverse width of the density's features along an arc, from the rim's speed and bend in sigmas. */
    private static double sharpness(EncounterPlane plane, double from, double to, double distance) {
        double minorSize = plane.radius() / plane.minorSigma();
        double minorSpeed = minorSize * Math.cos(Math.max(from, Math.min(0, to)));
        double majorSpeed = plane.radius() / plane.majorSigma() * Math.sin(Math.max(-from, to));
        return Math.sqrt(minorSpeed * minorSpeed + majorSpeed * majorSpeed + minorSize * (distance + REACH_SIGMAS));
    }

    /** Converges exponentially, because at each end the integrand is either negligible or symmetric. */
    private static double midpointRule(EncounterPlane plane, double from, double to, int steps) {
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            sum += chord(plane, from + (to - from) * (i + 0.5) / steps) * ((to - from) / steps);
        }
        return sum;
    }

    private static double chord(EncounterPlane plane, double theta) {
        double halfChord = plane.radius() * Math.cos(theta);
        double offset = plane.radius() * Math.sin(theta) - plane.minorMiss();
        double centre = Math.abs(plane.majorMiss()) / plane.majorSigma();
        double halfWidth = halfChord / plane.majorSigma();
        double share = halfWidth * (1 + centre) < SHORT_CHORD
                ? StandardNormal.within(centre, halfWidth)
                : NormalTail.above(centre - halfWidth) - NormalTail.above(centre + halfWidth);
        return halfChord / plane.minorSigma() * StandardNormal.density(offset / plane.minorSigma()) * share;
    }

    private static double angle(double sine) {
        return Math.asin(Math.max(-1, Math.min(1, sine)));
    }

    private static double halfSquare(double x) {
        return x * x / 2;
    }
}
