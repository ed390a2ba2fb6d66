package io.nearpass.api.covariance;

/**
 * The error of the forecast of atmospheric density, which all objects share: an input of covariance and correlation
 * models. Immutable.
 *
 * @param sigma standard deviation, as a share of the density
 */
public record DensityUncertainty(double sigma) {
    /** Refuses a sigma that is no share. */
    public DensityUncertainty {
        if (!(sigma > 0 && sigma <= 1)) {
            throw new IllegalArgumentException("the density uncertainty is a share above 0 and at most 1, such as 0.2");
        }
    }
}
