package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.Provider;
import io.nearpass.api.orbit.DensitySensitivity;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.api.pc.SampleStatistics;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.astro.ShortEncounter;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.osgi.service.component.annotations.Component;

/**
 * Monte Carlo from each object's epoch under its own forces, with one density draw for both where they are correlated
 * (the check of Casali et al. 2018). It takes nothing as Gaussian at TCA. For short encounters.
 */
@Component(property = "service.ranking:Integer=-90")
@Provider(id = "epoch-monte-carlo", description = "Samples from epoch under numerical dynamics, with one density draw")
public final class EpochMonteCarlo implements PcEstimator {
    private static final int BATCH = 50;

    /** Where the user sets no limit, sampling stops after this many trials times steps: about half a minute. */
    private static final double DEFAULT_WORK = 1.2e7;

    private static final double CONFIDENCE_SIGMAS = 1.96;

    @Override
    public Optional<Finding> objection(Conjunction conjunction, PcOptions options) {
        for (ObjectState state : List.of(conjunction.primary(), conjunction.secondary())) {
            if (state.attachments()
                    .get(Origin.class)
                    .filter(origin ->
                            origin.state().inFrame(state.frame()).position().distance(state.position()) < 1e-3)
                    .isEmpty()) {
                return Optional.of(Finding.invalid(
                        "epoch.unknown",
                        "object " + state.object() + " was not propagated from a state with covariance, as of an OPM"));
            }
        }
        if (!sharesOnlyDensity(conjunction)) {
            return Optional.of(Finding.invalid(
                    "epoch.correlation", "from epoch, no correlation but that of the model 'density' can be sampled"));
        }
        return ShortEncounter.objection(conjunction, options);
    }

    private static boolean sharesOnlyDensity(Conjunction conjunction) {
        double expected = inTrackEffect(conjunction.primary()) * inTrackEffect(conjunction.secondary());
        return conjunction
                .crossCovariance()
                .map(cross -> Math.abs(cross.get(1, 1) - expected) <= 1e-6 * Math.abs(expected))
                .orElse(true);
    }

    private static double inTrackEffect(ObjectState state) {
        return state.attachments()
                .get(DensitySensitivity.class)
                .map(density -> density.sigma() * density.position().getY())
                .orElse(0.0);
    }

    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        objection(conjunction, options).ifPresent(reason -> {
            throw new NearpassException(reason.key(), reason.message());
        });
        HitSampler sampler = new HitSampler(new EpochPair(conjunction), conjunction.hardBodyRadius());
        long limit = options.trialLimit().orElse((long) Math.max(2 * BATCH, DEFAULT_WORK / steps(conjunction)));
        RandomGenerator random = new SplittableRandom(options.seed());
        StreamingStatistics weights = new StreamingStatistics();
        long lost = 0;
        while (weights.getN() < limit && !precise(weights, options)) {
            for (int i = 0; i < BATCH && weights.getN() < limit; i++) {
                double weight = sampler.sample(random);
                lost += Double.isFinite(weight) ? 0 : 1;
                weights.addValue(Double.isFinite(weight) ? weight : 0);
            }
        }
        double pc = Math.min(1, weights.getMean());
        double error = error(weights);
        double reach = CONFIDENCE_SIGMAS * error;
        return PcEstimate.of(pc)
                .withStandardError(error)
                .withAttachment(new SampleStatistics(weights.getN(), Math.max(0, pc - reach), Math.min(1, pc + reach)))
                .withFindings(doubts(conjunction, sampler, lost > options.precision() * weights.getN()))
                .withFindings(
                        precise(weights, options)
                                ? List.of()
                                : List.of(Finding.warning(
                                        "sampling.limit", "sampling stopped at its limit, short of the precision")));
    }

    private static List<Finding> doubts(Conjunction conjunction, HitSampler sampler, boolean manyLost) {
        boolean far = Math.abs(sampler.offset()) > KeplerMotion.period(conjunction.primary()) / 20;
        return sampler.settled() && !manyLost && !far
                ? List.of()
                : List.of(Finding.invalid(
                        "encounter.unsettled", "the errors are too far from linear for collisions to be found surely"));
    }

    private static double steps(Conjunction conjunction) {
        return Stream.of(conjunction.primary(), conjunction.secondary())
                .flatMap(state -> state.attachments().get(Origin.class).stream())
                .mapToDouble(origin -> origin.errors().passage().steps() + 100)
                .sum();
    }

    private static boolean precise(StreamingStatistics weights, PcOptions options) {
        return weights.getN() >= 2 * BATCH && error(weights) <= options.precision() * weights.getMean();
    }

    private static double error(StreamingStatistics weights) {
        return weights.getStandardDeviation() / Math.sqrt((double) weights.getN());
    }
}
