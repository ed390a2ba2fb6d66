package io.nearpass.astro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SphereFluxTest {
    /** A round Gaussian at rest on the centre, with independent velocity errors. */
    private static SphereFlux round(double sigma, double speedSigma) {
        double[][] jacobian = new double[6][12];
        IntStream.range(0, 6).forEach(i -> jacobian[i][i] = i < 3 ? sigma : speedSigma);
        return new SphereFlux(Vector3D.ZERO, Vector3D.ZERO, jacobian, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 50})
    void roundGaussianHasMaxwellsOverlapAndFlux(double sigma) {
        double densityOnSphere = Math.exp(-0.5 / (sigma * sigma)) / Math.pow(2 * Math.PI * sigma * sigma, 1.5);
        assertThat(round(sigma, 2).rate())
                .isCloseTo(4 * Math.PI * densityOnSphere * 2 / Math.sqrt(2 * Math.PI), withinPercentage(1e-3));
        assertThat(round(sigma, 2).overlap())
                .isCloseTo(
                        new ChiSquaredDistribution(3).cumulativeProbability(1 / (sigma * sigma)),
                        withinPercentage(1e-3));
    }

    @Test
    void narrowGaussianInsideOverlapsWholly() {
        assertThat(round(1e-3, 1).overlap()).isCloseTo(1, within(1e-3));
    }
}
