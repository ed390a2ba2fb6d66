package io.nearpass.api.engine;

import io.nearpass.api.anomaly.AnomalyDetector;
import io.nearpass.api.covariance.CorrelationModel;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.screening.CloseApproachDetector;
import java.util.Locale;

/** The stages at which a provider can be swapped. Immutable. */
public enum ProviderKind {
    /** A {@link PropagationAdapter}. */
    PROPAGATION,
    /** A {@link CloseApproachDetector}. */
    DETECTOR,
    /** A {@link CovarianceModel}. */
    COVARIANCE,
    /** A {@link CorrelationModel}. */
    CORRELATION,
    /** A {@link PcEstimator}. */
    ESTIMATOR,
    /** An {@link AnomalyDetector}. */
    ANOMALY;

    /** Returns the name in lower case, as commands and configuration spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
