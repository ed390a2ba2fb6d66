package io.nearpass.cli.internal;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.formats.UtcTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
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

    TimeSpan window(UtcTime time) {
        if (hours != null && days != null) {
            throw new UsageException("give --hours or --days, not both");
        }
        double seconds = hours != null ? hours * HOUR : Objects.requireNonNullElse(days, 1.0) * DAY;
        if (seconds > ScreeningRequest.LONGEST_WINDOW) {
            throw new UsageException(
                    "the window may last at most " + (int) (ScreeningRequest.LONGEST_WINDOW / DAY) + " days");
        }
        AbsoluteDate from = start == null
                ? time.now()
                : time.parse(start)
                        .orElseThrow(() -> new UsageException(
                                "--start takes a time such as 2024-09-17T06:00:00, not '" + start + "'"));
        return TimeSpan.of(from, seconds);
    }
}
