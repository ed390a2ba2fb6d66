package io.nearpass.astro;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcOptions;
import java.util.ArrayList;
import java.util.List;

/** What can be told cheaply of the assumptions behind any integral over the encounter plane. Safe across threads. */
public final class PlaneModel {
    /** The estimated error in the logarithm of Pc from which a warning is due. */
    private static final double MAX_CURVATURE_ERROR = 0.05;

    private static final Finding CLIPPED = Finding.warning(
            "covariance.repaired",
            "the covariance is singular or indefinite in the encounter plane; an eigenvalue was clipped");

    private static final Finding CURVED = Finding.warning(
            "plane.curvature",
            "the in-track error is long enough to bend with the orbit, which a plane integral ignores");

    private static final Finding POSITION_ONLY =
            Finding.warning("covariance.position-only", "without velocity covariance only the plane integral applies");

    private PlaneModel() {}

    /** Returns a plane integral's value with the findings on its assumptions. */
    public static PcEstimate estimate(double value, Conjunction conjunction, PcOptions options) {
        if (conjunction.planeOnly()) {
            return PcEstimate.of(value);
        }
        List<Finding> findings = new ArrayList<>(repairs(conjunction.encounterPlane()));
        ShortEncounter.objection(conjunction, options).ifPresent(findings::add);
        if (!conjunction.hasVelocityCovariance()) {
            findings.add(POSITION_ONLY);
        }
        if (curvatureError(conjunction) > MAX_CURVATURE_ERROR) {
            findings.add(CURVED);
        }
        return PcEstimate.of(value).withFindings(findings);
    }

    /** Returns the exact plane integral with its findings. Methods that need velocity covariance fall back on it. */
    public static PcEstimate exact(Conjunction conjunction, PcOptions options) {
        return estimate(DiscIntegral.of(conjunction.encounterPlane()), conjunction, options);
    }

    /** Returns the finding that a plane's covariance was repaired, if it was. */
    public static List<Finding> repairs(EncounterPlane plane) {
        return plane.clipped() ? List.of(CLIPPED) : List.of();
    }

    /**
     * A collision at m sigmas may move an object as far along its track, where the orbit falls away from the tangent
     * by the square of that distance over twice the radius. Each minor sigma of that changes log Pc by up to m.
     */
    private static double curvatureError(Conjunction conjunction) {
        EncounterPlane plane = conjunction.encounterPlane();
        double sigmas = Math.sqrt(1 + plane.squaredMahalanobis());
        double variance = inTrackVariance(conjunction.primary()) + inTrackVariance(conjunction.secondary());
        double sag = sigmas
                * sigmas
                * variance
                / (2 * conjunction.primary().position().getNorm());
        return sigmas * sag / plane.minorSigma();
    }

    private static double inTrackVariance(ObjectState state) {
        return state.rtnCovariance().orElseThrow().get(1, 1);
    }
}
