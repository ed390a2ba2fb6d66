package io.nearpass.astro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;

class NormalTailTest {
    @Test
    void matchesHipparchusDownToUnderflow() {
        for (double x = -10; x < 37; x += 0.013) {
            assertThat(NormalTail.above(x)).isCloseTo(Erf.erfc(x / Math.sqrt(2)) / 2, withinPercentage(1e-10));
        }
    }
}
