package io.nearpass.pc.curvilinear.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.api.pc.RateCurve;
import io.nearpass.astro.DiscIntegral;
import io.nearpass.astro.Linearization;
import io.nearpass.astro.UncertainOrbits;
import io.nearpass.testkit.Encounters;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FluxTest {
    private static PcEstimate estimate(Conjunction conjunction) {
        return new Flux().estimate(conjunction, PcOptions.DEFAULT);
    }

    @Test
    void matchesCaraAtAnySpeed() {
        for (RealCase real : RealCase.in("pc/cara")) {
            PcEstimate estimate = estimate(real.conjunction());
            assertThat(estimate.value()).as(real.name()).isCloseTo(real.number("nc_3d"), withinPercentage(1));
            assertThat(estimate.valid()).as(real.name()).isTrue();
        }
    }

    @Test
    void matchesAlfanosTrialsAndDisownsTheCaseWithRepeatedEntries() {
        for (RealCase real : RealCase.in("pc/alfano")) {
            PcOptions options = PcOptions.DEFAULT.withHalfWindow(real.number("half_window_s"));
            PcEstimate estimate = new Flux().estimate(real.conjunction(), options);
            if (real.name().contains("11")) {
                assertThat(estimate.findings()).extracting(Finding::key).contains(PcEstimate.UPPER_BOUND);
            } else {
                assertThat(estimate.value())
                        .as(real.name())
                        .isCloseTo(real.number("monte_carlo_1e8"), withinPercentage(3));
            }
        }
    }

    @Property(seed = "1", tries = 25)
    void isThePlaneIntegralOfAFastStraightEncounterAtAnyRadius(@ForAll long seed) {
        Conjunction conjunction = Encounters.straight(seed)
                .withHardBodyRadius(Math.pow(10, new SplittableRandom(seed).nextDouble(-1, 3.5)));
        assertThat(estimate(conjunction).value())
                .isCloseTo(DiscIntegral.of(conjunction.encounterPlane()), withinPercentage(1));
    }

    @Property(seed = "1", tries = 15)
    void keepsItsSymmetriesAndGrowsWithTheRadius(@ForAll long seed) {
        Conjunction slow = Encounters.crossing(seed, 2e-4, 2000, 1e-4);
        double pc = estimate(slow).value();
        assertThat(estimate(Encounters.rotated(slow.swapped(), seed)).value()).isCloseTo(pc, withinPercentage(0.1));
        assertThat(estimate(slow.withHardBodyRadius(1.2 * slow.hardBodyRadius()))
                        .value())
                .isGreaterThan(pc);
    }

    @Test
    void curveRisesToThePcAndIsTheIntegralOfItsRate() {
        PcEstimate estimate = estimate(Encounters.straight(5));
        List<RateCurve.Point> points =
                estimate.attachments().get(RateCurve.class).orElseThrow().points();
        double trapezoids = 0;
        for (int i = 1; i < points.size(); i++) {
            RateCurve.Point before = points.get(i - 1);
            trapezoids +=
                    (points.get(i).time() - before.time()) * (points.get(i).rate() + before.rate()) / 2;
            assertThat(points.get(i).cumulative()).isGreaterThanOrEqualTo(before.cumulative());
        }
        assertThat(points.get(points.size() - 1).cumulative()).isEqualTo(estimate.value());
        assertThat(trapezoids).isCloseTo(estimate.value(), withinPercentage(1));
    }

    @Test
    void objectsAtRestTogetherStillGetAValue() {
        ObjectState both = Encounters.straight(2).primary();
        Conjunction together = Conjunction.of(both, both, 10);
        double overlapAtTca = Linearization.nominal(UncertainOrbits.of(together), 10, 0)
                .flux()
                .overlap();
        assertThat(estimate(together).value()).isBetween(overlapAtTca, 1.0);
        assertThat(new Coppola().estimate(together, PcOptions.DEFAULT).value()).isBetween(overlapAtTca, 1.0);
    }

    @Test
    void coppolaMatchesCaraAndSaysWhereItIsUnsafe() {
        for (RealCase real : RealCase.in("pc/cara")) {
            PcEstimate estimate = new Coppola().estimate(real.conjunction(), PcOptions.DEFAULT);
            double expected = real.number("coppola_3d");
            if (expected > 1e-10) {
                assertThat(estimate.value()).as(real.name()).isCloseTo(expected, withinPercentage(5));
            }
            if (Math.abs(expected / real.number("nc_3d") - 1) > 0.11) {
                assertThat(estimate.valid()).as(real.name()).isFalse();
            }
        }
    }
}
