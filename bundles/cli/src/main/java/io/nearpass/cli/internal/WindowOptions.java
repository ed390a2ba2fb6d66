package io.nearpass.cli.internal;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.engine.ScreeningRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The time that a screening covers. */
final class WindowOptions {
    private static final double HOUR = 3600;
    private static final double DAY = 24 * HOUR;

    @Option(names = "--start", paramLabel = "UTC", description = "Start of the window, in ISO 8601. Default: now.")
    private @Nullable String start;

    @Option(
            names = "--hours",
            paramLabel = "H",
            converter = Positive.class,
            description = "Length of the window. Default: 24.")
    private @Nullable Double hours;

    @Option(names = "--days", paramLabel = "D", converter = Positive.class, description = "The same in days.")
    private @Nullable Double days;

    TimeSpan window(Session session) {
        if (hours != null && days != null) {
            throw new UsageException("give --hours or --days, not both");
        }
        double seconds = seconds(hours != null ? hours * HOUR : Objects.requireNonNullElse(days, 1.0) * DAY);
        return TimeSpan.of(start == null ? session.time().now() : session.time("--start", start), seconds);
    }

    /** Returns a length of time, if it is within the limit for any window. */
    static double seconds(double length) {
        if (length > ScreeningRequest.MAX_WINDOW) {
            throw new UsageException(
                    "the window may last at most " + (int) (ScreeningRequest.MAX_WINDOW / DAY) + " days");
        }
        return length;
    }
}
