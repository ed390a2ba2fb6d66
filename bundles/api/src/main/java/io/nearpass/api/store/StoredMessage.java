package io.nearpass.api.store;

import io.nearpass.api.orbit.SpaceObject;
import java.time.Instant;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;

/**
 * A conjunction data message in the store. Immutable.
 *
 * @param source the name under which it came in
 * @param created when its originator made it
 * @param missDistance m
 * @param relativeSpeed m/s
 * @param result its latest assessment
 */
public record StoredMessage(
        long id,
        String source,
        Instant received,
        Optional<AbsoluteDate> created,
        SpaceObject primary,
        SpaceObject secondary,
        AbsoluteDate tca,
        double missDistance,
        double relativeSpeed,
        StoredResult result) {}
