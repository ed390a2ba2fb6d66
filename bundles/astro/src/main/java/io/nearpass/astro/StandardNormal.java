package io.nearpass.astro;

import org.hipparchus.special.Erf;

/** The standard normal distribution, with full relative precision in its tails. */
public final class StandardNormal {
    private static final double SQRT_TWO = Math.sqrt(2);
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

    /** Below this width, relative to the density's own scale, three terms of a series beat a difference of tails. */
    private static final double NARROW = 0.01;

    private StandardNormal() {}

    /** Returns the density. */
    public static double density(double x) {
        return PEAK * Math.exp(-x * x / 2);
    }

    /** Returns the probability of lying within a half width of a centre. */
    public static double within(double centre, double halfWidth) {
        if (halfWidth * (1 + Math.abs(centre)) < NARROW) {
            double c2 = centre * centre;
            double w2 = halfWidth * halfWidth;
            return 2 * halfWidth * density(centre) * (1 + w2 * ((c2 - 1) / 6 + w2 * (c2 * (c2 - 6) + 3) / 120));
        }
        return Erf.erf((centre - halfWidth) / SQRT_TWO, (centre + halfWidth) / SQRT_TWO) / 2;
    }
}
