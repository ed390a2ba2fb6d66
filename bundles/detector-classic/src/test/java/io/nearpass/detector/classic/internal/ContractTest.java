package io.nearpass.detector.classic.internal;

import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.testkit.CloseApproachDetectorContract;
import org.junit.jupiter.api.Nested;

class ContractTest {
    @Nested
    class Hoots extends CloseApproachDetectorContract {
        @Override
        protected CloseApproachDetector detector() {
            return new HootsDetector();
        }
    }

    @Nested
    class Secular extends CloseApproachDetectorContract {
        @Override
        protected CloseApproachDetector detector() {
            return new SecularDetector();
        }
    }

    @Nested
    class SmartSieve extends CloseApproachDetectorContract {
        @Override
        protected CloseApproachDetector detector() {
            return new SmartSieveDetector();
        }
    }

    @Nested
    class AlfanoNegron extends CloseApproachDetectorContract {
        @Override
        protected CloseApproachDetector detector() {
            return new AlfanoNegronDetector();
        }
    }
}
