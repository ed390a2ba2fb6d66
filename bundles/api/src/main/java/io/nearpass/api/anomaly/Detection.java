package io.nearpass.api.anomaly;

import io.nearpass.api.Finding;
import java.util.List;
import java.util.Optional;

/**
 * A detector's answer. Immutable.
 *
 * @param anomalies in order of time
 */
public record Detection(List<Anomaly> anomalies, Optional<Detectability> detectability, List<Finding> findings) {
    /** The key of a finding that the last set has jumped, with no later one to tell a manoeuvre from a bad set. */
    public static final String UNCONFIRMED = "anomaly.unconfirmed";

    /** Copies the lists. */
    public Detection {
        anomalies = List.copyOf(anomalies);
        findings = List.copyOf(findings);
    }
}
