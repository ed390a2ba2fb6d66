package io.nearpass.pc.montecarlo.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.BuiltInData;
import io.nearpass.formats.CdmReader;
import io.nearpass.testing.SharedData;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ReferenceCasesTest {
    private final CdmReader reader = new CdmReader(BuiltInData.newContext());

    private Conjunction read(String folder, Map<String, String> row) {
        ConjunctionMessage message = reader.readOne(SharedData.path(folder + row.get("file")));
        return Conjunction.of(message.primary(), message.secondary(), number(row, "hbr_m"));
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static PcOptions window(Map<String, String> row) {
        return PcOptions.DEFAULT.withHalfWindow(number(row, "half_window_s"));
    }

    @Test
    void rareEventMatchesCarasMonteCarlo() {
        for (Map<String, String> row : SharedData.table("pc/cara/expected.csv")) {
            PcEstimate estimate = new RareEvent().estimate(read("pc/cara/", row), PcOptions.DEFAULT);
            double expected = number(row, "monte_carlo");
            double error =
                    Math.hypot(estimate.standardError().orElseThrow(), expected / Math.sqrt(number(row, "hits")));
            assertThat(estimate.valid()).as(row.get("file")).isTrue();
            assertThat(estimate.value()).as(row.get("file")).isCloseTo(expected, within(3 * error + 0.005 * expected));
        }
    }

    @Test
    void rareEventMatchesAlfano() {
        matchesAlfano(new RareEvent(), 0.01);
    }

    @Test
    @Tag("slow")
    void monteCarloMatchesAlfano() {
        matchesAlfano(new MonteCarlo(), 0.02);
    }

    private void matchesAlfano(PcEstimator estimator, double precision) {
        for (Map<String, String> row :
                SharedData.table("pc/alfano/expected.csv").subList(0, 10)) {
            PcEstimate estimate =
                    estimator.estimate(read("pc/alfano/", row), window(row).withPrecision(precision));
            double expected = number(row, "monte_carlo_1e8");
            assertThat(estimate.valid()).as(row.get("file")).isTrue();
            assertThat(estimate.value())
                    .as(row.get("file"))
                    .isCloseTo(
                            expected,
                            within(0.03 * expected
                                    + 3 * estimate.standardError().orElseThrow()));
        }
    }

    /** In Alfano's first case a pair can enter twice. The truth comes from plain sampling. */
    @Test
    @Tag("slow")
    void theIntervalIsHonestWherePairsEnterTwice() {
        Map<String, String> row = SharedData.table("pc/alfano/expected.csv").get(0);
        Conjunction conjunction = read("pc/alfano/", row);
        double truth = new MonteCarlo()
                .estimate(conjunction, window(row).withPrecision(0.0015))
                .value();
        assertThat(RareEventTest.covered(conjunction, window(row), truth)).isBetween(180L, 198L);
    }
}
