package io.nearpass.pc.plane.internal;

import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.testkit.PcEstimatorContract;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Nested;

class ContractTest {
    @Nested
    class OfDisc extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new Disc();
        }
    }

    @Nested
    class OfSquare extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new Square();
        }

        @Override
        protected double reference(EncounterPlane plane) {
            return new NormalDistribution(plane.minorMiss(), plane.minorSigma())
                            .probability(-plane.radius(), plane.radius())
                    * new NormalDistribution(plane.majorMiss(), plane.majorSigma())
                            .probability(-plane.radius(), plane.radius());
        }
    }

    @Nested
    class OfFoster extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new Foster();
        }
    }

    @Nested
    class OfChan extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new Chan();
        }
    }

    @Nested
    class OfPatera extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new Patera();
        }
    }

    @Nested
    class OfAlfano extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new Alfano();
        }
    }

    @Nested
    class OfLaas extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new Laas();
        }
    }

    @Nested
    class OfAlfriend extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new Alfriend();
        }
    }

    @Nested
    class OfExplicitRsw extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new ExplicitRsw();
        }
    }

    @Nested
    class OfExplicitGeometry extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new ExplicitGeometry();
        }
    }

    @Nested
    class OfExplicitNtw extends PcEstimatorContract {
        @Override
        protected PcEstimator estimator() {
            return new ExplicitNtw();
        }
    }
}
