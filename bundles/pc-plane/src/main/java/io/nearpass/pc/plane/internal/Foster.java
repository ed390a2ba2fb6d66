package io.nearpass.pc.plane.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.osgi.service.component.annotations.Component;

/**
 * Foster and Estes's sum over rings and spokes of the disc (Chen et al. 2017, section 5.1.1). The grid grows finer with
 * the radius in sigmas, up to a limit that keeps a call short.
 */
@Component(property = "service.ranking:Integer=-31")
@Provider(id = "foster", description = "Foster's polar grid over the hard-body disc")
public final class Foster implements PcEstimator {
    private static final GaussIntegrator RINGS = new GaussIntegratorFactory().legendre(12);
    private static final int MAX_BANDS = 64;
    private static final int MIN_SPOKES = 24;
    private static final int MAX_SPOKES = 2048;

    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        EncounterPlane plane = conjunction.encounterPlane();
        double size = plane.radius() / plane.minorSigma();
        double sigmas = Math.sqrt(plane.squaredMahalanobis());
        int bands = (int) Math.min(MAX_BANDS, 1 + size * (2 + sigmas) / 8);
        int spokes = (int) Math.min(MAX_SPOKES, MIN_SPOKES + 12 * Math.sqrt(size * (size + sigmas)));
        double width = plane.radius() / bands;
        double sum = 0;
        for (int band = 0; band < bands; band++) {
            double middle = (band + 0.5) * width;
            sum += RINGS.integrate(x -> ring(plane, middle + x * width / 2, spokes)) * width / 2;
        }
        return Approximation.of(sum, conjunction, options);
    }

    /** Returns the integral of the density around a circle. */
    private static double ring(EncounterPlane plane, double radius, int spokes) {
        double sum = 0;
        for (int spoke = 0; spoke < spokes; spoke++) {
            double angle = 2 * Math.PI * spoke / spokes;
            double x = (radius * Math.cos(angle) - plane.minorMiss()) / plane.minorSigma();
            double y = (radius * Math.sin(angle) - plane.majorMiss()) / plane.majorSigma();
            sum += Math.exp(-(x * x + y * y) / 2);
        }
        return sum / spokes * (radius / plane.minorSigma()) / plane.majorSigma();
    }
}
