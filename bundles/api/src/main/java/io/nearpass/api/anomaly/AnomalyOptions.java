package io.nearpass.api.anomaly;

import java.util.Optional;
import java.util.OptionalDouble;

/** The choices that a user makes for a detection. Immutable. */
public final class AnomalyOptions {
    /** The default detector, with its own threshold. */
    public static final AnomalyOptions DEFAULT = new AnomalyOptions(Optional.empty(), OptionalDouble.empty());

    private final Optional<String> method;
    private final OptionalDouble threshold;

    private AnomalyOptions(Optional<String> method, OptionalDouble threshold) {
        this.method = method;
        this.threshold = threshold;
    }

    /** Returns the id of the detector. */
    public Optional<String> method() {
        return method;
    }

    /** Returns the Mahalanobis distance from which a change counts, if the user chose. */
    public OptionalDouble threshold() {
        return threshold;
    }

    /** Returns these options with a detector named. */
    public AnomalyOptions withMethod(String id) {
        return new AnomalyOptions(Optional.of(id), threshold);
    }

    /** Returns these options with a threshold. */
    public AnomalyOptions withThreshold(double distance) {
        if (!(distance > 0 && Double.isFinite(distance))) {
            throw new IllegalArgumentException("the threshold must be a positive number");
        }
        return new AnomalyOptions(method, OptionalDouble.of(distance));
    }
}
