package io.nearpass.api.anomaly;

import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * What a detector can see in one history, were its noise Gaussian (Chen et al. 2017, 7.5). Immutable.
 *
 * @param threshold in sigmas
 * @param falseAlarm the chance that a normal set is flagged
 * @param semiMajorAxisSigma the step in semi-major axis that shows as one sigma, m
 * @param inclinationSigma the same in inclination, rad
 */
public record Detectability(double threshold, double falseAlarm, double semiMajorAxisSigma, double inclinationSigma) {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** Returns the chance that a step of so many sigmas is missed (eq. 7.48). */
    public double missedAlarm(double sigmas) {
        return NORMAL.probability(-threshold - Math.abs(sigmas), threshold - Math.abs(sigmas));
    }

    /** Returns the least step, in sigmas, that is missed with no more than a chance. */
    public double smallestStep(double missedAlarm) {
        return threshold - NORMAL.inverseCumulativeProbability(missedAlarm);
    }
}
