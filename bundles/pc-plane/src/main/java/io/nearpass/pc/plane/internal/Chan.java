package io.nearpass.pc.plane.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.DiscIntegral;
import org.osgi.service.component.annotations.Component;

/**
 * Chan's full series (Chen et al. 2017, eq. 5.2 to 5.7). Scaling the Gaussian to a round one turns the disc into an
 * ellipse, for which Chan takes a circle of equal area; so it needs a radius well below the smaller sigma.
 *
 * <p>The series is the disc integral of that round Gaussian, and is summed as such, because the recurrence of eq. 5.4
 * cancels at large arguments.
 */
@Component(property = "service.ranking:Integer=-32")
@Provider(id = "chan", description = "Chan's series for a circle of equal area")
public final class Chan implements PcEstimator {
    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        EncounterPlane plane = conjunction.encounterPlane();
        double sigma = Math.sqrt(plane.minorSigma()) * Math.sqrt(plane.majorSigma());
        double miss =
                sigma * Math.hypot(plane.minorMiss() / plane.minorSigma(), plane.majorMiss() / plane.majorSigma());
        EncounterPlane round = EncounterPlane.of(miss, 0, sigma, sigma, plane.radius());
        return Approximation.of(DiscIntegral.of(round), conjunction, options);
    }
}
