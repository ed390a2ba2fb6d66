package ${package};

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.testkit.Encounters;
import io.nearpass.testkit.PcEstimatorContract;
import org.junit.jupiter.api.Test;

/** The base class checks what the engine relies on. Add tests of your own method here. */
class EstimatorTest extends PcEstimatorContract {
    @Override
    protected PcEstimator estimator() {
        return new Estimator();
    }

    @Test
    void isNearTheExactValueForIridiumAndCosmos() {
        double pc = estimator().estimate(Encounters.iridiumCosmos(), PcOptions.DEFAULT).value();
        assertEquals(Encounters.IRIDIUM_COSMOS_PC, pc, 0.01 * pc);
    }
}
