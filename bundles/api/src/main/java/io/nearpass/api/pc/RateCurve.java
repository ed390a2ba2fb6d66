package io.nearpass.api.pc;

import java.util.List;

/**
 * How the Pc builds up over an encounter. An attachment of a {@link PcEstimate}. Immutable.
 *
 * @param points in order of time
 */
public record RateCurve(List<Point> points) {
    /** Copies the list. */
    public RateCurve {
        points = List.copyOf(points);
    }

    /**
     * One time of the encounter.
     *
     * @param time seconds from TCA
     * @param rate of entries into the hard body, per second
     * @param cumulative the Pc up to this time, an overlap at the start included
     */
    public record Point(double time, double rate, double cumulative) {}
}
