package io.nearpass.api.pc;

import java.util.OptionalDouble;

/** The choices that a user makes for one estimate. An estimator ignores those that it has no use for. Immutable. */
public final class PcOptions {
    /** Seed 0, and a window of the estimator's choosing. */
    public static final PcOptions DEFAULT = new PcOptions(OptionalDouble.empty(), 0);

    private final OptionalDouble halfWindow;
    private final long seed;

    private PcOptions(OptionalDouble halfWindow, long seed) {
        this.halfWindow = halfWindow;
        this.seed = seed;
    }

    /** Returns how many seconds before and after TCA a collision counts, if the user chose. */
    public OptionalDouble halfWindow() {
        return halfWindow;
    }

    /** Returns the seed for random sampling. One seed gives one answer. */
    public long seed() {
        return seed;
    }

    /** Returns these options with a half window, in seconds. */
    public PcOptions withHalfWindow(double seconds) {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw new IllegalArgumentException("the half window must be a positive number of seconds");
        }
        return new PcOptions(OptionalDouble.of(seconds), seed);
    }

    /** Returns these options with another seed. */
    public PcOptions withSeed(long newSeed) {
        return new PcOptions(halfWindow, newSeed);
    }
}
