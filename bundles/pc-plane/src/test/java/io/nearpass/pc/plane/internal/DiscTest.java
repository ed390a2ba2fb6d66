package io.nearpass.pc.plane.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Finding;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.BuiltInData;
import io.nearpass.formats.CdmReader;
import io.nearpass.testing.SharedData;
import io.nearpass.testkit.Encounters;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DiscTest {
    private final CdmReader reader = new CdmReader(BuiltInData.newContext());

    private PcEstimate estimate(String file, double radius) {
        ConjunctionMessage message = reader.readOne(SharedData.path(file));
        return new Disc().estimate(Conjunction.of(message.primary(), message.secondary(), radius), PcOptions.DEFAULT);
    }

    @Test
    void matchesIridiumAndCosmos() {
        assertThat(new Disc()
                        .estimate(Encounters.iridiumCosmos(), PcOptions.DEFAULT)
                        .value())
                .isCloseTo(Encounters.IRIDIUM_COSMOS_PC, withinPercentage(1e-3));
    }

    @Test
    void matchesCarasPlaneValuesAndWarnsWhereverThoseAreWrong() {
        for (Map<String, String> row : SharedData.table("pc/cara/expected.csv")) {
            PcEstimate estimate = estimate("pc/cara/" + row.get("file"), Double.parseDouble(row.get("hbr_m")));
            assertThat(estimate.value())
                    .as(row.get("file"))
                    .isCloseTo(Double.parseDouble(row.get("pc_2d")), withinPercentage(1e-4));
            if (!Boolean.parseBoolean(row.get("plane_model_holds"))) {
                assertThat(estimate.findings())
                        .extracting(Finding::key)
                        .containsAnyOf("plane.curvature", "encounter.slow");
            }
        }
    }

    @Test
    void matchesAnEarthFixedMessage() {
        assertThat(estimate("cdm/cspoc/yam2_vs_15331.kvn", 10).value()).isCloseTo(4.39689e-19, withinPercentage(0.1));
    }

    @Property(seed = "1", tries = 100)
    void hasNoDoubtsOfAWellTrackedCrossing(@ForAll long seed) {
        assertThat(new Disc()
                        .estimate(Encounters.straight(seed), PcOptions.DEFAULT)
                        .findings())
                .isEmpty();
    }
}
