package io.nearpass.api.history;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.SpaceObject;

/**
 * How far an object's element sets err as they age (Chen et al. 2017, chapter 3). Immutable.
 *
 * @param history the epochs of the sets that were fitted
 * @param sets how many those were
 * @param span the longest prediction for which the model holds, s
 * @param inTrack along the velocity
 * @param normal across the velocity, within the orbital plane
 */
public record ErrorModel(
        SpaceObject object,
        TimeSpan history,
        int sets,
        double span,
        PoissonSeries inTrack,
        PoissonSeries normal,
        PoissonSeries crossTrack) {
    /** Refuses a span that is not positive. */
    public ErrorModel {
        if (!(span > 0 && Double.isFinite(span))) {
            throw new IllegalArgumentException("the span of an error model must be positive");
        }
    }
}
