package io.nearpass.pc.curvilinear.internal;

import io.nearpass.api.pc.PcEstimator;
import io.nearpass.testkit.PcEstimatorContract;
import org.junit.jupiter.api.Nested;

class ContractTest {
    @Nested
    class OfCurvilinear extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new Curvilinear();
        }
    }

    @Nested
    class OfFlux extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new Flux();
        }
    }

    @Nested
    class OfCoppola extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new Coppola();
        }
    }
}
