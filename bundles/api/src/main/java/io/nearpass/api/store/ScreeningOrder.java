package io.nearpass.api.store;

import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.orbit.SpaceObject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;

/**
 * A screening of the stored catalogue. Immutable.
 *
 * @param start absent for the time at which it runs
 * @param duration s
 * @param distance the radius of the sphere, m
 * @param primaries ids of objects; none for all against all
 * @param covariance the model that gives each approach a Pc
 * @param every absent if it runs once
 */
public record ScreeningOrder(
        Optional<AbsoluteDate> start,
        double duration,
        double distance,
        List<String> primaries,
        Optional<String> detector,
        Optional<String> covariance,
        Optional<Duration> every) {
    /** Refuses sizes out of range, and a repeated screening of one and the same window. */
    public ScreeningOrder {
        if (!(duration > 0 && duration <= ScreeningRequest.MAX_WINDOW)) {
            throw new IllegalArgumentException("the window must be longer than 0, and at most 366 days");
        }
        if (!(distance > 0 && distance <= 1e6)) {
            throw new IllegalArgumentException("the distance must be above 0, and at most 1,000 km");
        }
        if (every.filter(period -> period.toSeconds() < 1 || period.toDays() > 366)
                .isPresent()) {
            throw new IllegalArgumentException("a screening may repeat every second to every 366 days");
        }
        if (every.isPresent() && start.isPresent()) {
            throw new IllegalArgumentException("a screening that repeats starts when it runs, and takes no start");
        }
        primaries = primaries.stream().map(id -> SpaceObject.of(id).id()).toList();
    }
}
