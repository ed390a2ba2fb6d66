package io.nearpass.api.orbit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How an error in the forecast of atmospheric density moves an object (Casali et al. 2018, eq. 11): an attachment of an
 * {@link ObjectState}. The vectors are along the object's {@link RtnAxes}. Immutable.
 *
 * @param sigma standard deviation of the relative density error
 * @param position change of position per unit of relative density error, m
 * @param velocity change of velocity per unit of relative density error, m/s
 */
public record DensitySensitivity(double sigma, Vector3D position, Vector3D velocity) {
    /** Refuses a negative sigma, and numbers that are not finite. */
    public DensitySensitivity {
        if (!(sigma >= 0 && Double.isFinite(sigma + position.getNorm1() + velocity.getNorm1()))) {
            throw new IllegalArgumentException("a density sensitivity needs finite vectors and a sigma of 0 or more");
        }
    }
}
