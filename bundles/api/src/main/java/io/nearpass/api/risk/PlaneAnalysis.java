package io.nearpass.api.risk;

import io.nearpass.api.pc.EncounterPlane;
import java.util.List;

/**
 * What the encounter plane shows (Chen et al. 2017, 6.1 to 6.3). Immutable.
 *
 * @param sensitivities empty where the Pc is 0
 * @param diluted whether smaller sigmas would give a greater Pc, so that a small Pc may only mean poor knowledge
 * @param byScale the Pc against a factor on all sigmas, by the policy {@code auto}
 * @param byRadius the Pc against the hard-body radius in m, likewise
 */
public record PlaneAnalysis(
        EncounterPlane plane,
        List<Sensitivity> sensitivities,
        List<WorstCase> maxima,
        boolean diluted,
        List<Point> byScale,
        List<Point> byRadius,
        Alarms alarms) {
    /** Copies the lists. */
    public PlaneAnalysis {
        sensitivities = List.copyOf(sensitivities);
        maxima = List.copyOf(maxima);
        byScale = List.copyOf(byScale);
        byRadius = List.copyOf(byRadius);
    }

    /** One point of a curve. */
    public record Point(double x, double pc) {}

    /**
     * How the Pc answers to one input.
     *
     * @param value of the input, in m or radians; a sigma is that of both objects together
     * @param absolute S1, the derivative
     * @param relative S2, the share by which the Pc changes for a share of the input
     */
    public record Sensitivity(Input input, double value, double absolute, double relative) {}

    /** What a Pc depends on. */
    public enum Input {
        /** The miss along the primary's radius. */
        RADIAL_MISS,
        /** The miss along its track. */
        IN_TRACK_MISS,
        /** The miss out of its plane. */
        CROSS_TRACK_MISS,
        /** Both radial sigmas. */
        RADIAL_SIGMA,
        /** Both in-track sigmas. */
        IN_TRACK_SIGMA,
        /** Both cross-track sigmas. */
        CROSS_TRACK_SIGMA,
        /** The angle between the orbital planes. */
        ANGLE,
        /** The hard-body radius. */
        RADIUS
    }

    /** The greatest Pc when some of the covariance is left open, and the sigmas in m that give it. */
    public record WorstCase(Freedom freedom, double pc, double minorSigma, double majorSigma) {}

    /** What is left open. */
    public enum Freedom {
        /** Chen's situation 2. */
        SIZE,
        /** Situation 4. */
        SIZE_AND_SHAPE,
        /** Situation 5. */
        ORIENTATION,
        /** Situation 6. */
        SIZE_AND_ORIENTATION,
        /** Situation 8. */
        EVERYTHING
    }

    /**
     * How often a threshold on the Pc misleads, with this covariance.
     *
     * @param missedAtCentre the chance of no alarm, were the objects to hit each other squarely
     * @param missedAtWorst the same, were they to graze on the minor axis
     * @param falseAtWorst the chance of an alarm, were they just to miss on the major axis
     * @param alarmAtMiss the chance of an alarm, were the predicted miss the true one
     */
    public record Alarms(
            double threshold, double missedAtCentre, double missedAtWorst, double falseAtWorst, double alarmAtMiss) {}
}
