package io.nearpass.astro.screening;

import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.MotionBounds;
import io.nearpass.api.orbit.Trajectory;
import org.orekit.time.AbsoluteDate;

/**
 * The part of one trajectory's segment that lies in one slice. Safe across threads.
 *
 * @param object tells the arcs of one object from those of another
 * @param origin the date from which times count
 */
public record Arc(
        int object,
        Trajectory trajectory,
        TimeSpan span,
        AbsoluteDate origin,
        double start,
        double end,
        MotionBounds bounds) {

    /** Shortens a sampling step so that rounding cannot carry the last sample out of the segment. */
    private static final double JUST_UNDER_ONE = 1 - 1e-14;

    static Arc of(int object, Trajectory trajectory, TimeSpan span, AbsoluteDate origin) {
        double start = span.start().durationFrom(origin);
        return new Arc(
                object, trajectory, span, origin, start, span.end().durationFrom(origin), trajectory.bounds(span));
    }

    static AbsoluteDate clamp(AbsoluteDate date, TimeSpan span) {
        if (date.isBefore(span.start())) {
            return span.start();
        }
        return date.isAfter(span.end()) ? span.end() : date;
    }

    /** Returns the date of a time, kept within the arc. */
    public AbsoluteDate dateAt(double time) {
        return clamp(origin.shiftedBy(time), span);
    }

    /** Returns x, y, z at evenly spaced times, the two ends included. */
    public double[] sample(double from, double to, int intervals) {
        AbsoluteDate first = dateAt(from);
        double step = dateAt(to).durationFrom(first) / intervals * JUST_UNDER_ONE;
        double[] positions = new double[3 * (intervals + 1)];
        trajectory.samplePositions(first, step, intervals + 1, positions, 0);
        for (double coordinate : positions) {
            if (!Double.isFinite(coordinate)) {
                throw new NearpassException(
                        "trajectory.not-finite",
                        "the trajectory of " + trajectory.orbit().object() + " has a position that is not a number");
            }
        }
        return positions;
    }
}
