package io.nearpass.api.anomaly;

import io.nearpass.api.TimeSpan;
import org.orekit.time.AbsoluteDate;

/**
 * One event in a history. Immutable.
 *
 * @param bracket from the last set before it to the first that shows it, or for a long one the first after it
 * @param deltaSemiMajorAxis beyond the natural drift, m
 * @param deltaInclination likewise, rad
 * @param deltaV the least that would do this, m/s; 0 for what is no manoeuvre
 * @param score how far it stands out, in sigmas
 */
public record Anomaly(
        AbsoluteDate time,
        TimeSpan bracket,
        Kind kind,
        double deltaSemiMajorAxis,
        double deltaInclination,
        double deltaV,
        double score) {
    /** What happened. */
    public enum Kind {
        /** A manoeuvre that mainly changed the size of the orbit. */
        IN_PLANE,
        /** One that mainly turned its plane. */
        OUT_OF_PLANE,
        /** A loss of height that more drag explains, as in a solar storm. */
        DRAG_CHANGE,
        /** One set that disagrees with those on both sides. */
        BAD_ELEMENT_SET
    }

    /** Returns whether this was a manoeuvre. */
    public boolean isManoeuvre() {
        return kind == Kind.IN_PLANE || kind == Kind.OUT_OF_PLANE;
    }
}
