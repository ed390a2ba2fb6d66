package io.nearpass.pc.montecarlo.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcMethod;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.api.pc.SampleStatistics;
import io.nearpass.astro.EncounterWindow;
import io.nearpass.astro.EntryRate;
import io.nearpass.astro.PlaneModel;
import io.nearpass.astro.UncertainOrbits;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Conditional Monte Carlo, in which every sample hits: the trials needed do not grow as the Pc shrinks. */
@Component(property = "service.ranking:Integer=-14")
@Provider(id = "rare-event", description = "Sampling of colliding orbits only; for any encounter and any size of Pc")
@PcMethod(model = PcMethod.Model.GENERAL, cost = 100_000)
public final class RareEvent implements PcEstimator {
    /** The standard error of fewer trials is itself too uncertain to stop on. */
    private static final int FEWEST_TRIALS = 4 * Batches.SIZE;

    /** If this many trials carry no weight, more will not. */
    private static final int FRUITLESS_TRIALS = 32 * Batches.SIZE;

    private static final double SIGMAS_95 = 1.959964;

    private static final Finding UNSETTLED = Finding.invalid(
            "encounter.unsettled", "a peak of the collision rate could not be followed, so the Pc may be too low");

    private final Batches batches;

    /** Samples on all cores. */
    public RareEvent() {
        this(Batches.onAllCores());
    }

    RareEvent(Batches batches) {
        this.batches = batches;
    }

    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        if (!conjunction.hasVelocityCovariance()) {
            return PlaneModel.exact(conjunction, options);
        }
        UncertainOrbits orbits = UncertainOrbits.of(conjunction);
        EntryRate rate = EntryRate.of(orbits, conjunction, options);
        EntrySampler sampler = new EntrySampler(orbits, rate, conjunction.hardBodyRadius());
        double overlap = rate.overlapAtStart() / sampler.unit();
        Tally tally = batches.run(sampler, options, sofar -> enough(sofar, overlap, sampler.unit(), options));
        double mean = overlap + tally.mean();
        double value = mean * sampler.unit();
        if (!(value > 0 && Double.isFinite(tally.squares()))) {
            // Weights of zero bound nothing, but as many plain trials do.
            EncounterWindow window = rate.window();
            return new PlainSampler(orbits, conjunction.hardBodyRadius(), window.start(), window.end())
                    .estimate(batches, options.withTrialLimit(tally.trials()))
                    .withFindings(orbits.findings());
        }
        double error = tally.standardError() * sampler.unit();
        return PcEstimate.of(clamp(value))
                .withStandardError(error)
                .withAttachment(new SampleStatistics(
                        tally.trials(), clamp(value - SIGMAS_95 * error), clamp(value + SIGMAS_95 * error)))
                .withFindings(orbits.findings())
                .withFindings(rate.settled() ? List.of() : List.of(UNSETTLED))
                .withFindings(Shortfalls.ofPrecision(tally.trials(), tally.standardError() / mean, options))
                .withFindings(Shortfalls.ofLoss(
                        tally.lost() / tally.trials() / mean,
                        "sampling.unsolved",
                        "for some trials no colliding orbits were found"));
    }

    private static boolean enough(Tally tally, double overlap, double unit, PcOptions options) {
        if (tally.mean() * unit == 0) {
            return tally.trials() >= FRUITLESS_TRIALS;
        }
        return tally.trials() >= FEWEST_TRIALS
                && tally.standardError() <= options.precision() * (overlap + tally.mean());
    }

    private static double clamp(double probability) {
        return Math.max(0, Math.min(1, probability));
    }
}
