package io.nearpass.api;

import java.util.Optional;
import org.orekit.time.AbsoluteDate;

/** The time from {@code start} to {@code end}, both included. Immutable. */
public record TimeSpan(AbsoluteDate start, AbsoluteDate end) {
    /** Refuses a span that ends before it starts. */
    public TimeSpan {
        if (end.isBefore(start)) {
            throw new IllegalArgumentException("a time span cannot end before it starts");
        }
    }

    /** Returns the span that lasts so many seconds. */
    public static TimeSpan of(AbsoluteDate start, double seconds) {
        return new TimeSpan(start, start.shiftedBy(seconds));
    }

    /** Returns the length in seconds. */
    public double duration() {
        return end.durationFrom(start);
    }

    /** Returns whether the date lies in this span. */
    public boolean contains(AbsoluteDate date) {
        return !date.isBefore(start) && !date.isAfter(end);
    }

    /** Returns the time that both spans cover, if any. */
    public Optional<TimeSpan> overlap(TimeSpan other) {
        AbsoluteDate from = start.isAfter(other.start) ? start : other.start;
        AbsoluteDate to = end.isBefore(other.end) ? end : other.end;
        return to.isBefore(from) ? Optional.empty() : Optional.of(new TimeSpan(from, to));
    }
}
