package io.nearpass.api.orbit;

import org.orekit.time.AbsoluteDate;

/**
 * Mean elements of the SGP4 theory in the TEME frame, as a TLE or an OMM carries them. Angles are in radians.
 * Immutable.
 *
 * @param meanMotion Kozai mean motion, rad/s
 * @param ascendingNode right ascension of the ascending node
 * @param bStar drag term, per Earth radius
 */
public record ElementSet(
        SpaceObject object,
        AbsoluteDate epoch,
        double meanMotion,
        double eccentricity,
        double inclination,
        double ascendingNode,
        double argumentOfPerigee,
        double meanAnomaly,
        double bStar)
        implements OrbitData {

    /** Refuses elements that describe no closed orbit. */
    public ElementSet {
        if (!Double.isFinite(meanMotion + ascendingNode + argumentOfPerigee + meanAnomaly + bStar)) {
            throw new IllegalArgumentException("the elements must be finite numbers");
        }
        if (meanMotion <= 0) {
            throw new IllegalArgumentException("the mean motion must be positive");
        }
        if (!(eccentricity >= 0 && eccentricity < 1)) {
            throw new IllegalArgumentException("the eccentricity must be at least 0 and below 1");
        }
        if (!(inclination >= 0 && inclination <= Math.PI)) {
            throw new IllegalArgumentException("the inclination must be from 0 to 180 degrees");
        }
    }
}
