package io.nearpass.detector.grid.internal;

import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.testkit.CloseApproachDetectorContract;

class ContractTest extends CloseApproachDetectorContract {
    @Override
    protected CloseApproachDetector detector() {
        return new GridDetector();
    }
}
