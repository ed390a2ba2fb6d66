package io.nearpass.pc.montecarlo.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.api.pc.SampleStatistics;
import io.nearpass.astro.CollisionPoint;
import io.nearpass.astro.DiscIntegral;
import io.nearpass.astro.UncertainOrbits;
import io.nearpass.testkit.Encounters;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RareEventTest {
    private static PcEstimate estimate(Conjunction conjunction) {
        return new RareEvent().estimate(conjunction, PcOptions.DEFAULT);
    }

    private static void assertAgree(PcEstimate first, PcEstimate second) {
        double error = Math.hypot(
                first.standardError().orElseThrow(), second.standardError().orElseThrow());
        assertThat(first.value()).isCloseTo(second.value(), within(4 * error));
    }

    /** Returns for how many of 200 seeds the interval holds the truth. */
    static long covered(Conjunction conjunction, PcOptions options, double truth) {
        return LongStream.range(0, 200)
                .mapToObj(seed -> new RareEvent().estimate(conjunction, options.withSeed(seed)))
                .map(estimate ->
                        estimate.attachments().get(SampleStatistics.class).orElseThrow())
                .filter(interval -> interval.lower() <= truth && truth <= interval.upper())
                .count();
    }

    @Test
    @Tag("slow")
    void theIntervalIsHonestOnAFastEncounter() {
        Conjunction conjunction = Encounters.crossing(1, 1.5, 100, 0.01);
        assertThat(covered(conjunction, PcOptions.DEFAULT, DiscIntegral.of(conjunction.encounterPlane())))
                .isBetween(180L, 198L);
    }

    @Property(seed = "1", tries = 10)
    void dependsOnNeitherTheAxesNorWhichObjectIsPrimary(@ForAll long seed) {
        Conjunction conjunction = Encounters.crossing(seed, 2.5, 30_000, 0.7);
        assertAgree(estimate(Encounters.rotated(conjunction.swapped(), seed)), estimate(conjunction));
    }

    @Property(seed = "1", tries = 10)
    void growsWithTheRadius(@ForAll long seed) {
        Conjunction conjunction = Encounters.crossing(seed, 1e-3, 2_000, 1e-3);
        assertThat(estimate(conjunction.withHardBodyRadius(1.2 * conjunction.hardBodyRadius()))
                        .value())
                .isGreaterThan(estimate(conjunction).value());
    }

    @Test
    void agreesWithPlainSamplingAtZeroMissAndZeroSpeed() {
        ObjectState primary = Encounters.straight(1).primary();
        ObjectState twin = Encounters.state("2", primary.position(), primary.velocity())
                .withCovariance(primary.rtnCovariance().orElseThrow());
        Conjunction conjunction = Conjunction.of(primary, twin, 100);
        for (double halfWindow : new double[] {1, 300, 6000}) {
            PcOptions options = PcOptions.DEFAULT.withHalfWindow(halfWindow);
            assertAgree(
                    new RareEvent().estimate(conjunction, options), new MonteCarlo().estimate(conjunction, options));
        }
    }

    @Test
    void keepsItsPrecisionWhereSquaredWeightsWouldUnderflow() {
        Conjunction conjunction = MonteCarloTest.raised(Encounters.straight(1), 1200);
        double expected =
                DiscIntegral.of(CollisionPoint.find(UncertainOrbits.of(conjunction), conjunction.hardBodyRadius())
                        .plane());
        PcEstimate estimate = estimate(conjunction);
        assertThat(expected).isBetween(1e-300, 1e-160);
        assertThat(estimate.standardError().orElseThrow() / expected).isBetween(1e-3, 0.02);
        assertThat(estimate.value()).isCloseTo(expected, withinPercentage(4));
    }

    @Test
    void givesABoundWhereNoTrialHasWeight() {
        PcEstimate estimate = estimate(MonteCarloTest.raised(Encounters.straight(1), 5000));
        assertThat(estimate.value()).isPositive();
        assertThat(estimate.valid()).isFalse();
    }

    @Test
    void givesOneAnswerOnAnyNumberOfThreads() {
        Conjunction conjunction = Encounters.straight(2);
        assertThat(new RareEvent(new Batches(5))
                        .estimate(conjunction, PcOptions.DEFAULT)
                        .value())
                .isEqualTo(new RareEvent(new Batches(1))
                        .estimate(conjunction, PcOptions.DEFAULT)
                        .value());
    }

    @Test
    void fallsBackOnThePlaneWithoutVelocityCovariance() {
        assertThat(estimate(Encounters.iridiumCosmos()).value())
                .isCloseTo(Encounters.IRIDIUM_COSMOS_PC, withinPercentage(1e-3));
    }
}
