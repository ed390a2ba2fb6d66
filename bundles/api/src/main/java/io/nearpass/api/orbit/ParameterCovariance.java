package io.nearpass.api.orbit;

import java.util.List;
import java.util.stream.Stream;

/**
 * The rows that the drag and radiation coefficients add to a state's covariance: an attachment of an {@link
 * ObjectState}. Their errors are shares of their values. Immutable.
 *
 * @param drag covariances with the six RTN components of the state, and then the variance
 * @param radiation covariances with those six and with drag, and then the variance
 */
public record ParameterCovariance(List<Double> drag, List<Double> radiation) {
    /** Copies the lists, and refuses wrong lengths and numbers that are not finite. */
    public ParameterCovariance {
        drag = List.copyOf(drag);
        radiation = List.copyOf(radiation);
        if (drag.size() != 7
                || radiation.size() != 8
                || !Stream.concat(drag.stream(), radiation.stream()).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the drag row has 7 finite numbers, and the radiation row 8");
        }
    }
}
