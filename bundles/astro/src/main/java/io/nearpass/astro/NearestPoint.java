package io.nearpass.astro;

import io.nearpass.api.pc.EncounterPlane;

/**
 * The most likely point of a disc under an encounter plane's Gaussian: the mean, with each component divided by 1 +
 * multiplier × variance.
 *
 * @param multiplier the Lagrange multiplier; 0 if the mean lies in the disc
 * @param distance from the mean, in sigmas
 */
record NearestPoint(double minor, double major, double multiplier, double distance) {
    private static final int MAX_STEPS = 100;

    /** Newton's method on 1/|point|, which is concave in the multiplier and so converges from below. */
    static NearestPoint of(EncounterPlane plane, double radius) {
        double minorVariance = plane.minorSigma() * plane.minorSigma();
        double majorVariance = plane.majorSigma() * plane.majorSigma();
        double multiplier = 0;
        double x = plane.minorMiss();
        double y = plane.majorMiss();
        for (int step = 0; step < MAX_STEPS; step++) {
            double norm = Math.sqrt(x * x + y * y);
            if (norm <= radius * (1 + 1e-13)) {
                break;
            }
            double slope = x * x * minorVariance / (1 + multiplier * minorVariance)
                    + y * y * majorVariance / (1 + multiplier * majorVariance);
            multiplier += (norm / radius - 1) * norm * norm / slope;
            x = plane.minorMiss() / (1 + multiplier * minorVariance);
            y = plane.majorMiss() / (1 + multiplier * majorVariance);
        }
        return new NearestPoint(
                x, y, multiplier, multiplier * Math.hypot(x * plane.minorSigma(), y * plane.majorSigma()));
    }
}
