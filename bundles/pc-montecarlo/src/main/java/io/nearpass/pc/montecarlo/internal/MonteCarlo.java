package io.nearpass.pc.montecarlo.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcMethod;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.EncounterWindow;
import io.nearpass.astro.PlaneModel;
import io.nearpass.astro.UncertainOrbits;
import org.osgi.service.component.annotations.Component;

/** Plain sampling in equinoctial elements with two-body motion. Assumes least, and takes 10⁴ / Pc trials for 1 %. */
@Component(property = "service.ranking:Integer=-16")
@Provider(id = "monte-carlo", description = "Plain sampling of both orbits, with an exact binomial interval")
@PcMethod(model = PcMethod.Model.GENERAL, cost = 10_000_000)
public final class MonteCarlo implements PcEstimator {
    private final Batches batches;

    /** Samples on all cores. */
    public MonteCarlo() {
        this(Batches.onAllCores());
    }

    MonteCarlo(Batches batches) {
        this.batches = batches;
    }

    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        if (!conjunction.hasVelocityCovariance()) {
            return PlaneModel.exact(conjunction, options);
        }
        UncertainOrbits orbits = UncertainOrbits.of(conjunction);
        EncounterWindow window = EncounterWindow.of(conjunction, options, orbits);
        return new PlainSampler(orbits, conjunction.hardBodyRadius(), window.start(), window.end())
                .estimate(batches, options)
                .withFindings(orbits.findings());
    }
}
