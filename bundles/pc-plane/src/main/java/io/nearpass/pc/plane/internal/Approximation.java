package io.nearpass.pc.plane.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.DiscIntegral;
import io.nearpass.astro.PlaneModel;
import java.util.Locale;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.ssa.collision.shorttermencounter.probability.twod.ShortTermEncounter2DPOCMethod;
import org.orekit.ssa.metrics.ProbabilityOfCollision;

/** Judges an approximation of the disc integral by the integral itself, which costs less than any error bound. */
final class Approximation {
    /** The relative error from which a warning is due. */
    private static final double COARSE = 0.01;

    /** The relative error from which the method counts as invalid. */
    private static final double WRONG = 0.1;

    private Approximation() {}

    /**
     * Returns a value, held between 0 and 1, with the findings on the plane model and on its own error.
     *
     * @throws NearpassException if the value is not a number
     */
    static PcEstimate of(double value, Conjunction conjunction, PcOptions options) {
        if (!Double.isFinite(value)) {
            throw failure(conjunction.encounterPlane(), "its arithmetic overflows");
        }
        PcEstimate estimate = PlaneModel.estimate(Math.max(0, Math.min(1, value)), conjunction, options);
        double exact = DiscIntegral.of(conjunction.encounterPlane());
        double error = Math.abs(value - exact) / Math.max(exact, Double.MIN_NORMAL);
        if (error <= COARSE) {
            return estimate;
        }
        String message = String.format(
                Locale.ROOT, "this method gives %.3e where the exact plane integral is %.3e", value, exact);
        return estimate.withFinding(
                error <= WRONG
                        ? Finding.warning("approximation.coarse", message)
                        : Finding.invalid("approximation.wrong", message));
    }

    /** Returns the judged value of one of Orekit's methods. */
    static PcEstimate of(ShortTermEncounter2DPOCMethod method, Conjunction conjunction, PcOptions options) {
        EncounterPlane plane = conjunction.encounterPlane();
        try {
            ProbabilityOfCollision result = method.compute(
                    plane.minorMiss(), plane.majorMiss(), plane.minorSigma(), plane.majorSigma(), plane.radius());
            return of(result.getValue(), conjunction, options);
        } catch (MathRuntimeException e) {
            throw failure(plane, "it does not converge to a number from 0 to 1");
        }
    }

    private static NearpassException failure(EncounterPlane plane, String reason) {
        return new NearpassException(
                "approximation.failed",
                String.format(
                        Locale.ROOT,
                        "this method gives no value here, because %s; the exact plane integral is %.3e",
                        reason,
                        DiscIntegral.of(plane)));
    }
}
