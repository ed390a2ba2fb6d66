package io.nearpass.pc.curvilinear.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.EncounterWindow;
import io.nearpass.astro.EntryRate;
import io.nearpass.astro.Linearization;
import io.nearpass.astro.PlaneModel;
import io.nearpass.astro.UncertainOrbits;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/**
 * Coppola's (2012) three-dimensional integral: the entry rate of a Cartesian Gaussian with velocity uncertainty, over
 * his time bounds, widened where they cut off part of the rate. The Gaussian is straight, so under long in-track errors
 * this is unsafe, and often worse than the plane integral.
 */
@Component(property = "service.ranking:Integer=-25")
@Provider(id = "coppola", description = "Cartesian 3D integral; unsafe under long in-track errors")
public final class Coppola implements PcEstimator {
    private static final double AGREEMENT = 0.1;
    private static final double CUT_OFF_SHARE = 1e-3;

    private static final Finding WIDENED =
            Finding.note("coppola.bounds", "Coppola's time bounds leave out part of the encounter, and were widened");

    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        if (!conjunction.hasVelocityCovariance()) {
            return PlaneModel.exact(conjunction, options);
        }
        UncertainOrbits orbits = UncertainOrbits.of(conjunction);
        double radius = conjunction.hardBodyRadius();
        EncounterWindow window = EncounterWindow.of(conjunction, options, orbits);
        EncounterWindow bounds = CoppolaBounds.of(Linearization.nominal(orbits, radius, 0), radius, window);
        EntryRate rate = EntryRate.cartesian(orbits, radius, window, bounds);
        PcEstimate estimate = Flux.estimate(rate, orbits, radius);
        if (cutsOff(bounds, rate)) {
            estimate = estimate.withFinding(WIDENED);
        }
        double curved = EntryRate.of(orbits, conjunction, options).total();
        if (Math.abs(rate.total() - curved) > AGREEMENT * curved) {
            estimate = estimate.withFinding(Finding.invalid(
                    "coppola.curvature",
                    String.format(Locale.ROOT, "errors that follow the orbits give %.2e instead", curved)));
        }
        return estimate;
    }

    private static boolean cutsOff(EncounterWindow bounds, EntryRate rate) {
        return rate.curve().points().stream()
                .anyMatch(point -> point.time() < bounds.start()
                        ? point.cumulative() > CUT_OFF_SHARE * rate.total()
                        : point.time() > bounds.end() && point.cumulative() < (1 - CUT_OFF_SHARE) * rate.total());
    }
}
