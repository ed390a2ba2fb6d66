package io.nearpass.astro.screening;

/**
 * How to interpolate a motion over a span from evenly spaced positions.
 *
 * @param quintic whether six knots make each piece, or two
 * @param error limit on the distance between interpolant and motion, and between interpolant and smooth curve, m
 */
record KnotPlan(boolean quintic, int intervals, double error) {
    /** The greatest of |u (u − 1) … (u − 5)| / 6! for u from 0 to 5, rounded up. */
    private static final double QUINTIC_REMAINDER = 0.02348;

    /** The Lebesgue constant of six evenly spaced knots, rounded up. */
    private static final double QUINTIC_GAIN = 3.11;

    /** Caps the memory that one wild trajectory can take. Its error is then larger than asked for, and says so. */
    private static final int MAX_INTERVALS = 100_000;

    /** Returns the plan with the fewest knots that brings the smooth curve's interpolation error to the target. */
    static KnotPlan of(double duration, double acceleration, double sixthDerivative, double roughness, double target) {
        int linear = intervals(duration * Math.sqrt(acceleration / (8 * target)), 1);
        if (Double.isFinite(sixthDerivative)) {
            int quintic = intervals(duration * Math.sqrt(Math.cbrt(QUINTIC_REMAINDER * sixthDerivative / target)), 5);
            if (quintic <= linear) {
                double cube = Math.pow(duration / quintic, 2) * duration / quintic;
                double error = QUINTIC_REMAINDER * sixthDerivative * cube * cube;
                return new KnotPlan(true, quintic, error + (1 + QUINTIC_GAIN) * roughness);
            }
        }
        double step = duration / linear;
        return new KnotPlan(false, linear, acceleration * step * step / 8 + 2 * roughness);
    }

    private static int intervals(double needed, int least) {
        return Math.max(least, Math.min(MAX_INTERVALS, (int) Math.ceil(needed)));
    }
}
