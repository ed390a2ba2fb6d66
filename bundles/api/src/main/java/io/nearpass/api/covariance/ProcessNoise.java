package io.nearpass.api.covariance;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Accelerations that the force model lacks (Vincent 2016, section 3): an input of covariance models. Each is a
 * first-order Gauss-Markov process. Immutable.
 *
 * @param sigma of the radial, in-track and cross-track acceleration, m/s²
 * @param correlationTime s; infinite for accelerations that are unknown but constant
 */
public record ProcessNoise(Vector3D sigma, double correlationTime) {
    /** Refuses negative sigmas, and a time that is not positive. */
    public ProcessNoise {
        if (!Arrays.stream(sigma.toArray()).allMatch(value -> value >= 0 && value < 1)) {
            throw new IllegalArgumentException("the process noise takes accelerations from 0 to below 1 m/s²");
        }
        if (!(correlationTime > 0)) {
            throw new IllegalArgumentException("the correlation time of the process noise must be positive");
        }
    }
}
