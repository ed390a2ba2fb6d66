package io.nearpass.pc.plane.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.BuiltInData;
import io.nearpass.formats.CdmReader;
import io.nearpass.testing.SharedData;
import io.nearpass.testkit.Encounters;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** The worked examples of Chen et al. (2017, chapter 5), and a message of the US Space Force. */
class PublishedValuesTest {
    /** Tables 5.5 and 5.7: the space station and a fragment in an orbit of eccentricity 0.24. */
    static Conjunction spaceStation() {
        ObjectState station = Encounters.state(
                "25544", new Vector3D(3126018.8, 5227146.1, -2891302.9), new Vector3D(-3298.0, 4758.7, 5054.3));
        ObjectState debris = Encounters.state(
                "25090", new Vector3D(3124368.5, 5226004.2, -2889944.6), new Vector3D(-7772.6, 1930.8, -2758.0));
        return Conjunction.of(
                withNtwSigmas(station, 554.8968, 6185.655, 1943.3925),
                withNtwSigmas(debris, 871.7616, 12306.207, 921.0618),
                100.13);
    }

    private static ObjectState withNtwSigmas(ObjectState state, double normal, double tangential, double crossTrack) {
        Vector3D heading = state.axes().toLocal(state.velocity().normalize());
        double sin = heading.getX();
        double cos = heading.getY();
        double n2 = normal * normal;
        double t2 = tangential * tangential;
        return state.withCovariance(Covariance.inRtn(new double[][] {
            {n2 * cos * cos + t2 * sin * sin},
            {(t2 - n2) * sin * cos, n2 * sin * sin + t2 * cos * cos},
            {0, 0, crossTrack * crossTrack}
        }));
    }

    private static void check(PcEstimator estimator, Conjunction conjunction, double expected, double share) {
        assertThat(estimator.estimate(conjunction, PcOptions.DEFAULT).value())
                .as(estimator.getClass().getSimpleName())
                .isCloseTo(expected, withinPercentage(100 * share));
    }

    @Test
    void rswFormMatchesTable54FromTheGeometryOfTable52() {
        // The angle is printed as 102.458°; table 5.3's combined sigmas give it with the digits that 1e-5 needs.
        double crossTrack = Math.pow(79.6523, 2);
        double angle =
                2 * Math.acos(Math.sqrt((Math.pow(294.1297, 2) - crossTrack) / (Math.pow(459.1115, 2) - crossTrack)));
        double horizontal = Math.hypot(436.476, 543.785);
        Vector3D position = new Vector3D(7.15e6, 0, 0);
        Vector3D miss = new Vector3D(31.731, horizontal * Math.cos(angle / 2), horizontal * Math.sin(angle / 2));
        Vector3D velocity = new Vector3D(0, 7466 * Math.cos(angle), 7466 * Math.sin(angle));
        Conjunction tabulated = Conjunction.of(
                Encounters.state("1", position, new Vector3D(0, 7466, 0))
                        .withCovariance(Covariance.ofRtnSigmas(23.1207, 206.1885, 71.9775)),
                Encounters.state("2", position.add(miss), velocity)
                        .withCovariance(Covariance.ofRtnSigmas(36.3234, 410.2069, 34.1134)),
                10);
        check(new ExplicitRsw(), tabulated, 1.807975e-4, 1e-5);
    }

    @Test
    void iridiumAndCosmos() {
        Conjunction collision = Encounters.iridiumCosmos();
        check(new Disc(), collision, 1.814826e-4, 2e-3);
        check(new Chan(), collision, 1.828488e-4, 1e-5);
        for (PcEstimator integral : List.of(new Foster(), new Patera(), new Laas())) {
            check(integral, collision, Encounters.IRIDIUM_COSMOS_PC, 1e-5);
        }
        // The book's tables 5.1 and 5.2 disagree slightly, and its explicit values rest on the second.
        check(new ExplicitRsw(), collision, 1.807975e-4, 1e-2);
        check(new ExplicitGeometry(), collision, 1.806946e-4, 1e-2);
    }

    @Test
    void spaceStationMatchesTable58() {
        check(new Chan(), spaceStation(), 5.080119e-5, 1e-4);
        check(new Disc(), spaceStation(), 5.097669e-5, 1e-5);
        check(new ExplicitGeometry(), spaceStation(), 4.749411e-5, 1e-2);
        check(new ExplicitNtw(), spaceStation(), 5.097559e-5, 1e-2);
    }

    @Test
    void squareReproducesTheSpaceForce() {
        ConjunctionMessage message =
                new CdmReader(BuiltInData.newContext()).readOne(SharedData.path("cdm/cspoc/yam2_vs_15331.kvn"));
        Conjunction conjunction = Conjunction.of(message.primary(), message.secondary(), 10);
        check(new Square(), conjunction, 7.5291e-19, 1e-3);
        check(new Square(), conjunction, 7.480e-19, 1e-2);
    }
}
