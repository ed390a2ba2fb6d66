package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.covariance.ProcessNoise;
import io.nearpass.astro.Passage;
import io.nearpass.astro.StateVectors;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The linear response of the final state to small deviations, by central differences. All of it is in inertial axes.
 */
final class Sensitivity {
    private Sensitivity() {}

    /** Returns the response of the final position and velocity to one component of the initial deviation. */
    static RealVector column(Passage passage, int component) {
        return passage.response(component, 0, passage.steps()).getSubVector(0, 6);
    }

    /** Returns the 6×6 covariance that process noise adds over a passage. */
    static RealMatrix noise(Passage passage, ProcessNoise noise) {
        double[] sigma = noise.sigma().toArray();
        RealMatrix covariance = MatrixUtils.createRealMatrix(Passage.SIZE, Passage.SIZE);
        for (int i = 0; i < 3; i++) {
            covariance.setEntry(Passage.NOISE + i, Passage.NOISE + i, sigma[i] * sigma[i]);
        }
        RealMatrix transition = MatrixUtils.createRealMatrix(Passage.SIZE, Passage.SIZE);
        for (int step = 0; step < passage.steps(); step++) {
            // Held over each step, the accelerations keep the spectral density 2σ²τ if this much of them carries over.
            double ratio = Math.abs(passage.length(step)) / (2 * noise.correlationTime());
            double kept = (1 - ratio) / (1 + ratio);
            for (int j = 0; j < Passage.SIZE; j++) {
                transition.setColumnVector(j, passage.response(j, step, step + 1));
            }
            for (int i = Passage.NOISE; i < Passage.SIZE; i++) {
                transition.setEntry(i, i, kept);
            }
            covariance = StateVectors.mapped(transition, covariance);
            for (int i = 0; i < 3; i++) {
                covariance.addToEntry(Passage.NOISE + i, Passage.NOISE + i, sigma[i] * sigma[i] * (1 - kept * kept));
            }
        }
        return covariance.getSubMatrix(0, 5, 0, 5);
    }
}
