package io.nearpass.pc.montecarlo.internal;

import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.api.pc.SampleStatistics;
import io.nearpass.astro.OrbitPair;
import io.nearpass.astro.UncertainOrbits;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.hipparchus.distribution.continuous.BetaDistribution;

/** Draws both orbits, and counts a hit if they come within the radius anywhere in the window. Immutable. */
record PlainSampler(UncertainOrbits orbits, double radius, double start, double end) implements Batches.Sampler {
    /** The chance on each side of a 95 % interval. */
    private static final double TAIL = 0.025;

    /** Drawing a pair of orbits takes about as long as evaluating it this often. */
    private static final int DRAW_WORK = 2;

    /** Fewer hits than this never end the sampling, however low the precision. */
    private static final int FEWEST_HITS = 20;

    @Override
    public Tally trial(RandomGenerator random) {
        OrbitPair pair = orbits.at(standardNormals(random));
        if (!pair.closed()) {
            return new Tally(1, 0, 0, 1, DRAW_WORK);
        }
        HitSearch search = new HitSearch(radius);
        int hits = search.hits(pair, start, end) ? 1 : 0;
        return new Tally(1, hits, hits, 0, DRAW_WORK + search.steps());
    }

    static double[] standardNormals(RandomGenerator random) {
        double[] z = new double[UncertainOrbits.DIMENSION];
        Arrays.setAll(z, i -> random.nextGaussian());
        return z;
    }

    /** Samples to the wanted precision or the limit. With no hit, the value is the interval's upper end. */
    PcEstimate estimate(Batches batches, PcOptions options) {
        Tally tally = batches.run(
                this,
                options,
                sofar -> sofar.sum() >= FEWEST_HITS && error(sofar) <= options.precision() * sofar.mean());
        SampleStatistics interval = clopperPearson(Math.round(tally.sum()), tally.trials());
        PcEstimate estimate = tally.sum() == 0
                ? PcEstimate.of(interval.upper())
                        .withStandardError(interval.upper())
                        .withFinding(Shortfalls.noHits(tally.trials()))
                : PcEstimate.of(tally.mean())
                        .withStandardError(error(tally))
                        .withFindings(Shortfalls.ofPrecision(tally.trials(), error(tally) / tally.mean(), options));
        return estimate.withAttachment(interval)
                .withFindings(Shortfalls.ofLoss(
                        tally.lost() / Math.max(1, tally.trials() - tally.lost()),
                        "sampling.open-orbits",
                        "the covariance is so wide that some drawn orbits are open"));
    }

    /** The binomial standard error, with one miss added so that it is not zero when every trial hits. */
    private static double error(Tally tally) {
        double trials = tally.trials();
        return Math.sqrt(tally.mean() * (trials - tally.sum() + 1) / (trials + 1) / trials);
    }

    /** Returns the exact binomial interval (Clopper and Pearson 1934). */
    static SampleStatistics clopperPearson(long hits, long trials) {
        return new SampleStatistics(
                trials,
                hits == 0 ? 0 : betaQuantile(TAIL, hits, trials - hits + 1),
                hits == trials ? 1 : betaQuantile(1 - TAIL, hits + 1, trials - hits));
    }

    /** Hipparchus's own interval takes int counts, and its absolute accuracy is too coarse for a small Pc. */
    private static double betaQuantile(double probability, long a, long b) {
        return new BetaDistribution((double) a, (double) b, 1e-10 * a / (a + b))
                .inverseCumulativeProbability(probability);
    }
}
