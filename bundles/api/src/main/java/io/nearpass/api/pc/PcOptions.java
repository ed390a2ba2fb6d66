package io.nearpass.api.pc;

import java.util.OptionalDouble;
import java.util.OptionalLong;

/** The choices that a user makes for one estimate. An estimator ignores those that it has no use for. Immutable. */
public final class PcOptions {
    /** Seed 0, a precision of 1 %, and a window and trial limit of the estimator's choosing. */
    public static final PcOptions DEFAULT = new PcOptions(OptionalDouble.empty(), 0, 0.01, OptionalLong.empty());

    /** The greatest trial limit. */
    public static final long MAX_TRIALS = 100_000_000_000L;

    private final OptionalDouble halfWindow;
    private final long seed;
    private final double precision;
    private final OptionalLong trialLimit;

    private PcOptions(OptionalDouble halfWindow, long seed, double precision, OptionalLong trialLimit) {
        this.halfWindow = halfWindow;
        this.seed = seed;
        this.precision = precision;
        this.trialLimit = trialLimit;
    }

    /** Returns how many seconds before and after TCA a collision counts, if the user chose. */
    public OptionalDouble halfWindow() {
        return halfWindow;
    }

    /** Returns the seed for random sampling. One seed gives one answer. */
    public long seed() {
        return seed;
    }

    /** Returns the standard error, as a share of the Pc, at which sampling stops. */
    public double precision() {
        return precision;
    }

    /** Returns after how many trials sampling stops short of that precision, if the user chose. */
    public OptionalLong trialLimit() {
        return trialLimit;
    }

    /** Returns these options with a half window, in seconds, of at most 30 days. */
    public PcOptions withHalfWindow(double seconds) {
        if (!(seconds > 0 && seconds <= 30 * 86_400)) {
            throw new IllegalArgumentException("the half window must be positive, and at most 30 days");
        }
        return new PcOptions(OptionalDouble.of(seconds), seed, precision, trialLimit);
    }

    /** Returns these options with another seed. */
    public PcOptions withSeed(long newSeed) {
        return new PcOptions(halfWindow, newSeed, precision, trialLimit);
    }

    /** Returns these options with another precision, between 0 and 1. */
    public PcOptions withPrecision(double share) {
        if (!(share > 0 && share < 1)) {
            throw new IllegalArgumentException("the precision must lie between 0 and 1");
        }
        return new PcOptions(halfWindow, seed, share, trialLimit);
    }

    /** Returns these options with a trial limit, from 1 to {@link #MAX_TRIALS}. */
    public PcOptions withTrialLimit(long trials) {
        if (trials < 1 || trials > MAX_TRIALS) {
            throw new IllegalArgumentException("the trial limit must be from 1 to " + MAX_TRIALS);
        }
        return new PcOptions(halfWindow, seed, precision, OptionalLong.of(trials));
    }
}
