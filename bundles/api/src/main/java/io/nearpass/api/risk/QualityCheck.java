package io.nearpass.api.risk;

import io.nearpass.api.orbit.SpaceObject;

/**
 * One test of an object's orbit determination. Immutable.
 *
 * @param key stable name, such as {@code weighted-rms}
 * @param detail what was found and what was wanted, for people
 */
public record QualityCheck(SpaceObject object, String key, Status status, String detail) {
    /** How a test came out. */
    public enum Status {
        /** Within the threshold. */
        GOOD,
        /** Beyond it. */
        DOUBTFUL,
        /** The message does not say. */
        UNKNOWN
    }
}
