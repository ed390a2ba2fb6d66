package io.nearpass.risk.internal;

import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.astro.DiscIntegral;

/** The plane Pc by either method. */
final class Integrals {
    private Integrals() {}

    static double pc(PlaneIntegral integral, EncounterPlane plane) {
        return integral == PlaneIntegral.EXACT
                ? DiscIntegral.of(plane)
                : Math.exp(-plane.squaredMahalanobis() / 2)
                        * -Math.expm1(-plane.radius() * plane.radius() / (2 * plane.minorSigma() * plane.majorSigma()));
    }
}
