package io.nearpass.pc.plane.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.DiscIntegral;
import io.nearpass.astro.PlaneModel;
import io.nearpass.astro.StandardNormal;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/**
 * The integral over the square around the hard-body disc, with its sides along the covariance's axes. This is what the
 * US Space Force's messages hold. It is never below the disc's value, and 4/π times that for a small disc.
 */
@Component(property = "service.ranking:Integer=-30")
@Provider(id = "square", description = "Integral over the square around the disc, as in US Space Force messages")
public final class Square implements PcEstimator {
    /** Beyond this ratio to the disc's value, the corners count for more than their area. */
    private static final double USUAL_EXCESS = 1.1 * 4 / Math.PI;

    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        EncounterPlane plane = conjunction.encounterPlane();
        double value = strip(plane.minorMiss(), plane.minorSigma(), plane.radius())
                * strip(plane.majorMiss(), plane.majorSigma(), plane.radius());
        double disc = DiscIntegral.of(plane);
        String message = String.format(Locale.ROOT, "the square includes corners that the disc (%.3e) lacks", disc);
        return PlaneModel.estimate(value, conjunction, options)
                .withFinding(
                        value > USUAL_EXCESS * disc
                                ? Finding.warning("square.corners", message)
                                : Finding.note("square.corners", message));
    }

    private static double strip(double miss, double sigma, double halfWidth) {
        return Math.min(1, StandardNormal.within(miss / sigma, halfWidth / sigma));
    }
}
