package io.nearpass.risk.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.risk.FValue;
import io.nearpass.api.risk.Forecast;
import io.nearpass.api.risk.ForecastOptions;
import io.nearpass.api.risk.Geometry;
import io.nearpass.api.risk.PlaneAnalysis;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.testkit.Encounters;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chen et al. 2017, chapter 6, and Vincent 2016. Where the book is wrong, the corrected figure stands. */
class PublishedValuesTest {
    private static final double ANGLE = Math.toRadians(102.458);
    private static final double RADIAL = 31.731;
    private static final double HORIZONTAL = 697.294;

    /** The 2009 collision as tables 5.2 and 5.3 give it. */
    static Conjunction tabulated() {
        Vector3D position = new Vector3D(7.16e6, 0, 0);
        Vector3D miss = new Vector3D(RADIAL, HORIZONTAL * Math.cos(ANGLE / 2), HORIZONTAL * Math.sin(ANGLE / 2));
        return Conjunction.of(
                Encounters.state("1", position, new Vector3D(0, 7460, 0))
                        .withCovariance(Covariance.ofRtnSigmas(23.1207, 206.1885, 71.9775)),
                Encounters.state(
                                "2",
                                position.add(miss),
                                new Vector3D(0, 7460 * Math.cos(ANGLE), 7460 * Math.sin(ANGLE)))
                        .withCovariance(Covariance.ofRtnSigmas(36.3234, 410.2069, 34.1134)),
                10);
    }

    private static EncounterPlane plane() {
        double horizontal = Math.hypot(459.1115 * Math.cos(ANGLE / 2), 79.6523 * Math.sin(ANGLE / 2));
        return EncounterPlane.of(RADIAL, HORIZONTAL, 43.0576, horizontal, 10);
    }

    @Test
    void sensitivitiesOfTables66To69() {
        // Far from the Earth the two objects' radial axes coincide, as the book takes them to.
        Conjunction near = tabulated();
        Vector3D out = new Vector3D(1e10, 0, 0);
        Function<ObjectState, ObjectState> far =
                state -> Encounters.state(state.object().id(), state.position().add(out), state.velocity())
                        .withCovariance(state.covariance().orElseThrow());
        Conjunction flat = Conjunction.of(far.apply(near.primary()), far.apply(near.secondary()), 10);
        List<PlaneAnalysis.Sensitivity> all = Sensitivities.of(flat, Geometries.of(near), PlaneIntegral.FIRST_TERM);
        double[] expected = {-0.543051, -2.18255, -3.437644, -0.454976, 4.416125, 0.206047, -4.768093, 1.996054};
        for (int i = 0; i < expected.length; i++) {
            assertThat(all.get(i).relative())
                    .as(all.get(i).input().name())
                    .isCloseTo(expected[i], withinPercentage(i < 3 ? 1 : 1e-2));
        }
        // The book prints -0.0276207 per degree.
        assertThat(all.get(6).absolute()).isCloseTo(-4.8207e-4, withinPercentage(1e-2));
        // Its eq. 6.20 lacks the 2 below the line.
        assertThat(all.get(7).relative())
                .isCloseTo(2 - 100 / (2 * plane().minorSigma() * plane().majorSigma()), within(1e-5));
    }

    @Test
    void theFiveMaximaOfTable618() {
        List<PlaneAnalysis.WorstCase> maxima = Maxima.of(plane(), PlaneIntegral.FIRST_TERM);
        double[] expected = {4.710037e-4, 8.303965e-4, 2.358194e-4, 5.154185e-4, 6.933103e-3};
        for (int i = 0; i < expected.length; i++) {
            assertThat(maxima.get(i).pc()).isCloseTo(expected[i], withinPercentage(1e-2));
        }
        assertThat(maxima.get(0).minorSigma() / plane().minorSigma()).isCloseTo(1.756027, withinPercentage(1e-2));
    }

    @Test
    void alarmsOfSection63() {
        EncounterPlane plane = EncounterPlane.of(0, 2000, 100, 1000, 20);
        DangerRegion region = DangerRegion.of(plane, 1e-4, PlaneIntegral.FIRST_TERM);
        PlaneAnalysis.Alarms alarms = Explainer.alarms(plane, 1e-4, PlaneIntegral.FIRST_TERM);
        assertThat(region.halfLength(0) / 1000).isCloseTo(2.447, within(5e-4));
        assertThat(alarms.missedAtCentre()).isCloseTo(0.05005, within(5e-6));
        // The book has 0.0654, 0.9484, 0.77 and 0.0148: it took the non-centrality for its root.
        assertThat(alarms.missedAtWorst()).isCloseTo(0.053063, within(1e-6));
        assertThat(alarms.falseAtWorst()).isCloseTo(0.949920, within(1e-6));
        assertThat(alarms.alarmAtMiss()).isCloseTo(0.584405, within(1e-6));
        assertThat(region.chance(2000, 0)).isCloseTo(9.8e-70, withinPercentage(1));
    }

    @Test
    void weightsOfTable621() {
        FValue.Weights risk = FValues.weights("", "1/3 2 2 2 2 1", 4);
        assertThat(risk.values().stream().mapToDouble(w -> w).toArray())
                .containsExactly(new double[] {0.247, 0.436, 0.158, 0.158}, within(6e-4));
        assertThat(risk.consistencyRatio()).isBetween(0.01, 0.1);
        FValue.Weights quality = FValues.weights("", "1 1/3 1/3", 3);
        assertThat(quality.values().get(2)).isCloseTo(0.6, within(1e-12));
        assertThat(quality.consistencyRatio()).isCloseTo(0, within(1e-12));
        assertThat(FValues.weights("", "9 1/9 9", 3).consistencyRatio()).isGreaterThan(1);
    }

    @Test
    void geometryOfTable52() {
        Geometry geometry = Geometries.of(Encounters.iridiumCosmos());
        assertThat(Math.toDegrees(geometry.planeAngle())).isCloseTo(102.458, within(0.01));
        assertThat(geometry.rtnMiss().getX()).isCloseTo(RADIAL, within(0.05));
        assertThat(geometry.altitudeDifference().orElseThrow()).isCloseTo(31.765, within(0.3));
        // Each object is half the horizontal miss from the crossing, along the line that halves their angle.
        assertThat(Math.abs(geometry.timeDifference().orElseThrow()))
                .isCloseTo(HORIZONTAL / Math.cos(ANGLE / 2) / 7470, withinPercentage(1));
    }

    private static Forecast forecast(double present, double future, double radius) {
        return Forecaster.of(
                EncounterPlane.of(0, 200, present, present, radius),
                ForecastOptions.DEFAULT.withScale(future / present),
                List.of());
    }

    @ParameterizedTest
    @CsvSource({"100, 50, 0.803", "141, 257, 0.186", "200, 450, 1"})
    void vincentsConfidence(double present, double future, double confidence) {
        assertThat(forecast(present, future, 6).confidence()).isCloseTo(confidence, within(1e-3));
    }

    @Test
    void vincentsSigmas() {
        assertThat(100 * forecast(100, 100, 6).safeScale()).isCloseTo(424, within(0.5));
        assertThat(100 * forecast(100, 100, 6).widestScale()).isCloseTo(257, within(0.5));
        assertThat(100 * forecast(100, 100, 20).widestScale()).isCloseTo(858, within(0.5));
    }
}
