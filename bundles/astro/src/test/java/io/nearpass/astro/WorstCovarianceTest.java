package io.nearpass.astro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.MaximumPc;
import io.nearpass.testkit.Encounters;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WorstCovarianceTest {
    @Test
    void matchesChensMaxima() {
        // Table 6.18. The book's scaled maximum is the first term of Chan's series, which is 0.2 % off here.
        assertThat(WorstCovariance.overAll(698.011, 10).value()).isCloseTo(6.933103e-3, withinPercentage(0.01));
        EncounterPlane plane = EncounterPlane.of(31.731, 697.294, 43.0576, 294.1297, 10);
        assertThat(WorstCovariance.overScale(plane).value()).isCloseTo(4.710037e-4, withinPercentage(0.3));
        assertThat(WorstCovariance.worstScale(plane)).isCloseTo(1.756027, withinPercentage(0.3));
    }

    @Property(seed = "1", tries = 60)
    void noScaleGivesMoreAndSomeScaleGivesAsMuch(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double miss = 1 + Math.pow(10, random.nextDouble(-1, 3));
        double angle = random.nextDouble(Math.PI);
        double aspect = Math.pow(10, random.nextDouble(2.5));
        EncounterPlane plane = EncounterPlane.of(miss * Math.cos(angle), miss * Math.sin(angle), 1, aspect, 1);
        double scanned = IntStream.range(-300, 400)
                .mapToDouble(i -> DiscIntegral.of(plane.scaled(Math.exp(i * 0.02))))
                .max()
                .orElseThrow();
        double maximum = WorstCovariance.overScale(plane).value();
        assertThat(maximum).isBetween(scanned * (1 - 1e-8), scanned * 1.001);
        assertThat(maximum).isLessThanOrEqualTo(WorstCovariance.overAll(miss, 1).value());
    }

    @Test
    void oneMissingCovarianceGivesFrisbeesClosedFormForASmallDisc() {
        EncounterPlane known = EncounterPlane.of(150, 2000, 40, 700, 0.5);
        double closedForm = Math.exp(-0.5) * 0.25 / (2 * 40 * 700 * Math.sqrt(known.squaredMahalanobis()));
        assertThat(WorstCovariance.overMissing(known).value()).isCloseTo(closedForm, withinPercentage(0.01));
        Conjunction full = Encounters.iridiumCosmos();
        MaximumPc oneSided = WorstCovariance.of(
                Conjunction.of(full.primary(), full.secondary().withoutCovariance(), 10));
        assertThat(oneSided.kind()).isEqualTo(MaximumPc.Kind.MISSING_COVARIANCE);
        assertThat(oneSided.value()).isBetween(Encounters.IRIDIUM_COSMOS_PC, 6.933103e-3);
    }

    @Property(seed = "1", tries = 40)
    void noSecondCovarianceBeatsTheBound(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double minor = Math.pow(10, random.nextDouble(-1, 1));
        double major = minor * Math.pow(10, random.nextDouble(2));
        double x = random.nextDouble(-1, 1) * (1 + 5 * minor);
        double y = random.nextDouble(-1, 1) * (1 + 5 * major);
        double bound = WorstCovariance.overMissing(EncounterPlane.of(x, y, minor, major, 1))
                .value();
        for (int i = 0; i < 500; i++) {
            double a = x * random.nextDouble(-1.5, 1.5);
            double b = y * random.nextDouble(1.5);
            double c = i % 2 * major * random.nextDouble();
            EncounterPlane plane =
                    EncounterPlane.ofCovariance(x, y, minor * minor + a * a, a * b, major * major + b * b + c * c, 1);
            assertThat(DiscIntegral.of(plane)).isLessThanOrEqualTo(bound * (1 + 1e-6));
        }
    }

    @Test
    void aMissInsideTheRadiusCanBeCertain() {
        assertThat(WorstCovariance.overAll(0, 10).value()).isEqualTo(1);
        assertThat(WorstCovariance.overScale(EncounterPlane.of(3, 4, 100, 900, 10))
                        .value())
                .isEqualTo(1);
    }
}
