package io.nearpass.astro;

import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/** The standard normal distribution, with full relative precision in its tails. Safe across threads. */
public final class StandardNormal {
    private static final double SQRT_TWO = Math.sqrt(2);
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

    /** Below this width, relative to the density's own scale, three terms of a series beat a difference of tails. */
    private static final double NARROW = 0.01;

    private static final int RAMP_SIGMAS = 7;
    private static final int RAMP_STEPS_PER_SIGMA = 128;

    private StandardNormal() {}

    /** The mean of max(0, x) for a unit normal x with the means 0, -1/128, -2/128 and so on. Built on first use. */
    private static final class Ramp {
        static final double[] TABLE = IntStream.rangeClosed(0, RAMP_SIGMAS * RAMP_STEPS_PER_SIGMA + 1)
                .mapToDouble(i -> (double) i / RAMP_STEPS_PER_SIGMA)
                .map(x -> density(x) - x * Erf.erfc(x / SQRT_TWO) / 2)
                .toArray();

        private Ramp() {}
    }

    /** Returns the mean of max(0, x) for a normal x, to 4e-6 sigmas. A table spares the hot loop the error function. */
    public static double positivePart(double mean, double sigma) {
        double gain = 0;
        if (Math.abs(mean) < RAMP_SIGMAS * sigma) {
            double place = Math.abs(mean) / sigma * RAMP_STEPS_PER_SIGMA;
            int below = (int) place;
            gain = sigma * (Ramp.TABLE[below] + (place - below) * (Ramp.TABLE[below + 1] - Ramp.TABLE[below]));
        }
        return Math.max(0, mean) + gain;
    }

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
