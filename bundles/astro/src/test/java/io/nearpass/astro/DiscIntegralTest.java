package io.nearpass.astro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.testing.SharedData;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscIntegralTest {
    @Test
    void matchesThirtyDigitQuadrature() {
        List<Map<String, String>> rows = SharedData.table("pc/plane-cases.csv");
        assertThat(rows).isNotEmpty();
        for (Map<String, String> row : rows) {
            ToDoubleFunction<String> cell = name -> Double.parseDouble(row.get(name));
            EncounterPlane plane = EncounterPlane.of(
                    cell.applyAsDouble("miss_minor_m"),
                    cell.applyAsDouble("miss_major_m"),
                    cell.applyAsDouble("sigma_minor_m"),
                    cell.applyAsDouble("sigma_major_m"),
                    cell.applyAsDouble("hbr_m"));
            assertThat(DiscIntegral.of(plane))
                    .as("%s", row)
                    .isCloseTo(cell.applyAsDouble("pc"), withinPercentage(1e-8));
        }
    }

    @Property(seed = "1", tries = 1500)
    void seriesAndQuadratureAgree(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double minor = Math.pow(10, random.nextDouble(-2.3, 3));
        double major = minor * Math.pow(10, random.nextDouble(0, random.nextBoolean() ? 1 : 6));
        double angle = random.nextDouble(2 * Math.PI);
        double sigmas = random.nextDouble(random.nextBoolean() ? 3 : 30);
        double inside = random.nextBoolean() ? 1 : random.nextDouble();
        EncounterPlane plane = EncounterPlane.of(
                (inside + sigmas * minor) * Math.cos(angle),
                (inside + sigmas * major) * Math.sin(angle),
                minor,
                major,
                1);
        assertThat(DiscIntegral.series(plane)).isCloseTo(DiscIntegral.quadrature(plane), withinPercentage(3e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-3, 0.5, 3, 40, 1e4})
    void centredCircleIsRayleigh(double radius) {
        assertThat(DiscIntegral.of(EncounterPlane.of(0, 0, 1, 1, radius)))
                .isCloseTo(-Math.expm1(-radius * radius / 2), withinPercentage(1e-9));
    }

    @Test
    void thinEllipseIsOneChord() {
        NormalDistribution along = new NormalDistribution(30, 20);
        assertThat(DiscIntegral.of(EncounterPlane.of(6, 30, 1e-6, 20, 10)))
                .isCloseTo(along.probability(-8, 8), withinPercentage(1e-7));
    }

    @Test
    void farMissesUnderflowToZero() {
        assertThat(DiscIntegral.of(EncounterPlane.of(1e7, 1e9, 1e-3, 1e-2, 10))).isZero();
        assertThat(DiscIntegral.of(EncounterPlane.of(1e9, 0, 1e3, 1e3, 1e-2))).isZero();
    }
}
