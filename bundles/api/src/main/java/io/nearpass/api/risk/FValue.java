package io.nearpass.api.risk;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Risk and quality in one number from 0 to 10 (Chen et al. 2017, 6.4): the product of the two. Immutable.
 *
 * @param risk from 0 to 10, of the Pc and the radial, in-track and cross-track miss
 * @param quality from 0 to 1, of the time to TCA, the time from the last observation to TCA, and the orbit
 *     determination; absent if the message tells of none of them
 */
public record FValue(double risk, OptionalDouble quality, Weights riskWeights, Weights qualityWeights) {
    /** Returns the F-value, which is the risk alone where the quality is unknown. */
    public double value() {
        return risk * quality.orElse(1);
    }

    /**
     * Weights from pairwise judgments, by the analytic hierarchy process.
     *
     * @param consistencyRatio below 0.1 if the judgments agree well enough with each other
     */
    public record Weights(List<Double> values, double consistencyRatio) {
        /** Copies the list. */
        public Weights {
            values = List.copyOf(values);
        }
    }
}
