package ${package};

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import org.osgi.service.component.annotations.Component;

/** First term of Chan's series (Chen et al. 2017, eq. 5.9). Replace it with your own method. */
@Component
@Provider(id = "${artifactId}", description = "Closed-form plane approximation")
public final class Estimator implements PcEstimator {
    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        EncounterPlane plane = conjunction.encounterPlane();
        double scaledArea = plane.radius() * plane.radius() / (2 * plane.minorSigma() * plane.majorSigma());
        PcEstimate estimate = PcEstimate.of(Math.exp(-plane.squaredMahalanobis() / 2) * -Math.expm1(-scaledArea));

        // Say when the method does not hold. The density must be nearly even over the disc.
        double unevenness = plane.radius() / plane.minorSigma() * Math.sqrt(1 + plane.squaredMahalanobis());
        return unevenness < 0.35
                ? estimate
                : estimate.withFinding(Finding.invalid("radius.large", "the radius is too large for this closed form"));
    }
}
