package io.nearpass.covariance.propagation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Finding;
import io.nearpass.api.covariance.CovarianceEstimate;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.covariance.DensityUncertainty;
import io.nearpass.api.orbit.DensitySensitivity;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.CrossCovariance;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.DiscIntegral;
import io.nearpass.astro.StateVectors;
import io.nearpass.testkit.Encounters;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.orekit.utils.PVCoordinates;

class EpochMonteCarloTest {
    private static final double LEAD = 6 * 3600;

    /** Returns an object that was propagated for six hours to a state at a height of 300 km. */
    private static ObjectState arriving(String id, Vector3D position, Vector3D velocity) {
        ObjectState atTca = Orbits.tracked(id, Orbits.EPOCH, new PVCoordinates(position, velocity), 0.02);
        ObjectState early = Orbits.after(-LEAD, atTca, Orbits.NUMERICAL).state();
        ObjectState start =
                Orbits.tracked(id, early.epoch(), new PVCoordinates(early.position(), early.velocity()), 0.02);
        CovarianceQuery query = Orbits.after(LEAD, start, Orbits.NUMERICAL, new DensityUncertainty(0.25));
        CovarianceEstimate estimate = new LinearCovariance().covariance(query);
        return query.state()
                .withCovariance(estimate.covariance().orElseThrow())
                .withAttachments(estimate.attachments());
    }

    private static Conjunction crossing(double radius, boolean correlated) {
        ObjectState first = arriving("1", new Vector3D(6.678e6, 0, 0), new Vector3D(0, 5463, 5463));
        ObjectState second = arriving("2", new Vector3D(6.67802e6, 100, 0), new Vector3D(0, 5463, -5463));
        Conjunction independent = Conjunction.of(first, second, radius);
        return correlated
                ? independent.withCrossCovariance(CrossCovariance.inRtn(
                        effect(first).outerProduct(effect(second)).getData()))
                : independent;
    }

    private static RealVector effect(ObjectState state) {
        DensitySensitivity g = state.attachments().get(DensitySensitivity.class).orElseThrow();
        return new ArrayRealVector(StateVectors.toArray(new PVCoordinates(g.position(), g.velocity())))
                .mapMultiply(g.sigma());
    }

    /** Casali's check: the plane integral with eq. 11 against sampling with one density draw. */
    @Test
    void confirmsThePlaneIntegralWithAndWithoutSharedDensity() {
        double[] planes = new double[2];
        for (int i = 0; i < 2; i++) {
            Conjunction conjunction = crossing(10, i == 1);
            PcEstimate estimate = new EpochMonteCarlo().estimate(conjunction, PcOptions.DEFAULT);
            planes[i] = DiscIntegral.of(conjunction.encounterPlane());
            assertThat(estimate.findings()).isEmpty();
            assertThat(estimate.value()).isCloseTo(planes[i], withinPercentage(4));
        }
        assertThat(planes[1] / planes[0]).isGreaterThan(1.5);
    }

    @Test
    void agreesWithCountingHits() {
        Conjunction conjunction = crossing(400, true);
        EpochPair pair = new EpochPair(conjunction);
        SplittableRandom random = new SplittableRandom(1);
        int trials = 4000;
        double share = IntStream.range(0, trials)
                .mapToObj(i -> new ArrayRealVector(EpochPair.DIMENSION).mapToSelf(zero -> random.nextGaussian()))
                .mapToDouble(z -> pair.closestApproach(z).position().getNorm() < 400 ? 1 : 0)
                .average()
                .orElseThrow();
        PcEstimate estimate = new EpochMonteCarlo().estimate(conjunction, PcOptions.DEFAULT.withPrecision(0.02));
        double error = Math.hypot(
                Math.sqrt(share * (1 - share) / trials),
                estimate.standardError().orElseThrow());
        assertThat(estimate.value()).isCloseTo(share, within(3 * error));
    }

    @Test
    void declinesAConjunctionThatHasNoEpoch() {
        assertThat(new EpochMonteCarlo()
                        .objection(Encounters.straight(1), PcOptions.DEFAULT)
                        .map(Finding::key))
                .hasValue("epoch.unknown");
    }
}
