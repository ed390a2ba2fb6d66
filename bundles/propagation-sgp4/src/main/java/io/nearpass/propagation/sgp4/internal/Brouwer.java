package io.nearpass.propagation.sgp4.internal;

import static org.orekit.propagation.analytical.tle.TLEConstants.CK2;
import static org.orekit.propagation.analytical.tle.TLEConstants.XKE;

import io.nearpass.api.orbit.ElementSet;

/**
 * The mean motion and semi-major axis that SGP4 recovers from an element set's Kozai mean motion.
 *
 * @param meanMotion rad/min
 * @param axis Earth radii
 */
record Brouwer(double meanMotion, double axis) {
    private static final double DEEP_SPACE_PERIOD_MINUTES = 225;

    static Brouwer of(ElementSet set) {
        double kozai = 60 * set.meanMotion();
        double cosine = Math.cos(set.inclination());
        double beta2 = 1 - set.eccentricity() * set.eccentricity();
        double oblateness = 1.5 * CK2 * (3 * cosine * cosine - 1) / (beta2 * Math.sqrt(beta2));
        double a1 = Math.pow(XKE / kozai, 2.0 / 3);
        double delta1 = oblateness / (a1 * a1);
        double a0 = a1 * (1 - delta1 * (1.0 / 3 + delta1 * (1 + delta1 * 134 / 81)));
        double delta0 = oblateness / (a0 * a0);
        return new Brouwer(kozai / (1 + delta0), a0 / (1 - delta0));
    }

    boolean deepSpace() {
        return 2 * Math.PI / meanMotion >= DEEP_SPACE_PERIOD_MINUTES;
    }
}
