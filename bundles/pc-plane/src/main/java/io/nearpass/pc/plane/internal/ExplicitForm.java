package io.nearpass.pc.plane.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcOptions;
import java.util.function.Function;

/**
 * What the explicit forms of Chen et al. (2017) share. Each writes down a plane with independent errors along its axes,
 * and takes the first term of Chan's series there.
 */
final class ExplicitForm {
    private static final Finding UNCORRELATED = Finding.warning(
            "explicit.cross-covariance", "the errors of the two objects are correlated, which this method ignores");

    private ExplicitForm() {}

    /** Returns the judged value of a form. Where only a plane is known, all forms come down to that plane. */
    static PcEstimate estimate(Conjunction conjunction, PcOptions options, Function<Crossing, EncounterPlane> form) {
        EncounterPlane projected = conjunction.encounterPlane();
        EncounterPlane plane = conjunction.planeOnly() ? projected : form.apply(Crossing.of(conjunction));
        PcEstimate estimate = Approximation.of(firstTerm(plane), conjunction, options);
        return conjunction.crossCovariance().isPresent() ? estimate.withFinding(UNCORRELATED) : estimate;
    }

    /** Equation 5.9. */
    static double firstTerm(EncounterPlane plane) {
        double scaledArea = plane.radius() / plane.minorSigma() * (plane.radius() / plane.majorSigma()) / 2;
        return Math.exp(-plane.squaredMahalanobis() / 2) * -Math.expm1(-scaledArea);
    }
}
