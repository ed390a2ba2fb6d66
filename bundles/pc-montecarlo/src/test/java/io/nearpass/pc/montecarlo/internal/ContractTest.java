package io.nearpass.pc.montecarlo.internal;

import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.testkit.PcEstimatorContract;
import org.junit.jupiter.api.Nested;

class ContractTest {
    @Nested
    class OfMonteCarlo extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new MonteCarlo();
        }

        @Override
        protected PcOptions options() {
            return PcOptions.DEFAULT.withPrecision(0.1).withTrialLimit(100_000);
        }
    }

    @Nested
    class OfRareEvent extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new RareEvent();
        }

        @Override
        protected PcOptions options() {
            return PcOptions.DEFAULT.withPrecision(0.03).withTrialLimit(100_000);
        }
    }
}
