package io.nearpass.astro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.CrossCovariance;
import io.nearpass.testkit.Encounters;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.utils.PVCoordinates;

class UncertainOrbitsTest {
    private static final double[] NOMINAL = new double[12];

    private static Conjunction eccentric(long seed) {
        return Encounters.crossing(seed, 1.1, 3000, 0.9);
    }

    private static PVCoordinates byOrekit(ObjectState state, double time) {
        PVCoordinates start = new PVCoordinates(state.position(), state.velocity());
        return new KeplerianOrbit(start, state.frame(), state.epoch(), TwoBodyOrbit.MU)
                .shiftedBy(time)
                .getPVCoordinates();
    }

    @Property(seed = "1", tries = 200)
    void movesAsOrekitsKeplerianOrbitDoes(@ForAll long seed, @ForAll @IntRange(min = -40_000, max = 40_000) int time) {
        Conjunction conjunction = eccentric(seed);
        PVCoordinates expected =
                new PVCoordinates(byOrekit(conjunction.primary(), time), byOrekit(conjunction.secondary(), time));
        RelativeState actual = UncertainOrbits.of(conjunction).at(NOMINAL).at(time);
        assertThat(actual.position().distance(expected.getPosition())).isLessThan(1e-4);
        assertThat(actual.velocity().distance(expected.getVelocity())).isLessThan(1e-7);
    }

    @Property(seed = "1", tries = 100)
    void partialsMatchFiniteDifferences(@ForAll long seed, @ForAll @IntRange(min = -3000, max = 3000) int time) {
        UncertainOrbits orbits = UncertainOrbits.of(eccentric(seed));
        double[] z = new SplittableRandom(seed).doubles(12, -300, 300).toArray();
        Assume.that(orbits.at(z).closed());
        double[][] jacobian = new double[6][12];
        orbits.at(z).linearize(time, jacobian);
        for (int j = 0; j < 12; j++) {
            double[] up = z.clone();
            double[] down = z.clone();
            up[j] += 0.01;
            down[j] -= 0.01;
            RelativeState above = orbits.at(up).at(time);
            RelativeState below = orbits.at(down).at(time);
            double[] position = above.position().subtract(below.position()).toArray();
            double[] velocity = above.velocity().subtract(below.velocity()).toArray();
            for (int i = 0; i < 3; i++) {
                assertThat(jacobian[i][j]).isCloseTo(position[i] / 0.02, within(1e-2));
                assertThat(jacobian[3 + i][j]).isCloseTo(velocity[i] / 0.02, within(1e-5));
            }
        }
    }

    @Property(seed = "1", tries = 100)
    void linearisesBackToTheCartesianCovariance(@ForAll long seed) {
        double[][] shared = new double[6][6];
        shared[1][1] = 100;
        shared[0][4] = 0.05;
        Conjunction conjunction = eccentric(seed).withCrossCovariance(CrossCovariance.inRtn(shared));
        double[][] joint = conjunction.jointCovariance();
        double[][] jacobian = new double[6][12];
        UncertainOrbits.of(conjunction).at(NOMINAL).linearize(0, jacobian);
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                double expected = joint[i][j] + joint[6 + i][6 + j] - joint[i][6 + j] - joint[6 + i][j];
                double scale = Math.sqrt(Rows.dot(jacobian[i], jacobian[i]) * Rows.dot(jacobian[j], jacobian[j]));
                assertThat(Rows.dot(jacobian[i], jacobian[j])).isCloseTo(expected, within(1e-8 * scale));
            }
        }
    }

    @Test
    void clipsAnIndefiniteMatrixToItsPositivePart() {
        CovarianceRoot root = CovarianceRoot.of(new double[][] {{4, 400}, {400, 10_000}});
        double[][] l = root.toArray();
        // The correlation matrix [[1, 2], [2, 1]] has the eigenvalues 3 and -1, and the positive part 1.5 throughout.
        assertThat(root.clippedEigenvalue().orElseThrow()).isCloseTo(-1, within(1e-12));
        assertThat(Rows.dot(l[0], l[0])).isCloseTo(6, within(1e-9));
        assertThat(Rows.dot(l[0], l[1])).isCloseTo(300, within(1e-9));
    }

    @Test
    void refusesAnOpenOrbitByName() {
        Conjunction bound = Encounters.straight(1);
        ObjectState escaping = Encounters.state(
                        "9",
                        bound.secondary().position(),
                        bound.secondary().velocity().scalarMultiply(2))
                .withCovariance(bound.secondary().covariance().orElseThrow());
        assertThatThrownBy(() -> UncertainOrbits.of(Conjunction.of(bound.primary(), escaping, 10)))
                .hasMessage("object 9 is not on a closed Earth orbit");
    }
}
