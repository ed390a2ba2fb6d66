package io.nearpass.pc.curvilinear.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Finding;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.DiscIntegral;
import io.nearpass.testkit.Encounters;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CurvilinearTest {
    private static PcEstimate estimate(Conjunction conjunction) {
        return new Curvilinear().estimate(conjunction, PcOptions.DEFAULT);
    }

    @Test
    void matchesCaraOnFastEncountersAndDisownsTheSlowOnes() {
        for (RealCase real : RealCase.in("pc/cara")) {
            PcEstimate estimate = estimate(real.conjunction());
            boolean fast = real.number("relative_speed_mps") >= 50;
            assertThat(estimate.valid()).as(real.name()).isEqualTo(fast);
            if (fast) {
                assertThat(estimate.value()).as(real.name()).isCloseTo(real.number("nc_3d"), withinPercentage(0.5));
            }
        }
    }

    @Property(seed = "1", tries = 200)
    void isThePlaneIntegralWhenErrorsAreSmall(@ForAll long seed) {
        Conjunction conjunction = Encounters.straight(seed);
        assertThat(estimate(conjunction).value())
                .isCloseTo(DiscIntegral.of(conjunction.encounterPlane()), withinPercentage(1));
    }

    @Property(seed = "1", tries = 200)
    void dependsOnNeitherTheAxesNorWhichObjectIsPrimary(@ForAll long seed) {
        Conjunction conjunction = Encounters.crossing(seed, 2.5, 30_000, 0.7);
        assertThat(estimate(Encounters.rotated(conjunction.swapped(), seed)).value())
                .isCloseTo(estimate(conjunction).value(), withinPercentage(1e-3));
    }

    @Test
    void isCertainOfAHitWhenErrorsAreFarBelowTheRadius() {
        Conjunction conjunction = Encounters.straight(1).withHardBodyRadius(20_000);
        assertThat(estimate(conjunction).value()).isCloseTo(1, within(1e-9));
    }

    @Test
    void fallsBackOnThePlaneWithoutVelocityCovariance() {
        PcEstimate estimate = estimate(Encounters.iridiumCosmos());
        assertThat(estimate.value()).isCloseTo(Encounters.IRIDIUM_COSMOS_PC, withinPercentage(1e-3));
        assertThat(estimate.findings()).extracting(Finding::key).containsExactly("covariance.position-only");
    }
}
