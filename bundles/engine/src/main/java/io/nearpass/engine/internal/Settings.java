package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.Setting;
import io.nearpass.api.engine.RiskLevel;
import java.math.BigDecimal;

/** The engine's configuration, checked. Lengths are in m, times in seconds. */
record Settings(
        String defaultEstimator,
        String defaultDetector,
        String defaultCovariance,
        String defaultCorrelation,
        String defaultAnomaly,
        double redThreshold,
        double yellowThreshold,
        double hardBodyRadius,
        double timeLimit) {

    Settings {
        if (yellowThreshold > redThreshold || redThreshold > 1) {
            throw new NearpassException(
                    "config.invalid",
                    "configuration " + EngineConfig.PID + ": yellow.threshold (" + yellowThreshold
                            + ") must be at most red.threshold (" + redThreshold + "), and that at most 1");
        }
    }

    static Settings of(EngineConfig config) {
        return new Settings(
                config.default_estimator().strip(),
                config.default_detector().strip(),
                config.default_covariance().strip(),
                config.default_correlation().strip(),
                config.default_anomaly().strip(),
                Setting.positive(EngineConfig.PID, "red.threshold", config.red_threshold()),
                Setting.positive(EngineConfig.PID, "yellow.threshold", config.yellow_threshold()),
                Setting.positive(EngineConfig.PID, "hard.body.radius", config.hard_body_radius()),
                Setting.positive(EngineConfig.PID, "time.limit.seconds", config.time_limit_seconds()));
    }

    RiskLevel level(double pc) {
        if (pc >= redThreshold) {
            return RiskLevel.RED;
        }
        return pc >= yellowThreshold ? RiskLevel.YELLOW : RiskLevel.GREEN;
    }

    Finding defaultRadiusFinding() {
        String metres = BigDecimal.valueOf(hardBodyRadius).stripTrailingZeros().toPlainString();
        return Finding.warning("radius.default", "no hard-body radius is given, so " + metres + " m is assumed");
    }
}
