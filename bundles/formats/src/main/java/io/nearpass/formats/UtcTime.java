package io.nearpass.formats;

import io.nearpass.formats.internal.input.Timestamp;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.UTCScale;

/** Times as users write and read them: ISO 8601, in UTC. Safe across threads. */
public final class UtcTime {
    private static final Pattern LOOSE = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d)(:\\d\\d(?:\\.\\d+)?)?)?(?:Z|([-+])(\\d\\d):?(\\d\\d)?)?");

    private final UTCScale utc;

    /** Takes the leap seconds from a context. */
    public UtcTime(DataContext context) {
        utc = context.getTimeScales().getUTC();
    }

    /** Returns a time to the microsecond, such as {@code 2009-02-10T16:55:59.796000Z}. */
    public String format(AbsoluteDate date) {
        return date.getComponents(utc).toStringWithoutUtcOffset(utc.minuteDuration(date), 6) + "Z";
    }

    /** Returns a time of the machine's clock in the same form. */
    public String format(Instant instant) {
        return format(new AbsoluteDate(instant.truncatedTo(ChronoUnit.MICROS), utc));
    }

    /** Returns the time that a text names. The time of day or its seconds may be left out, and an offset added. */
    public Optional<AbsoluteDate> parse(String text) {
        Matcher form = LOOSE.matcher(text.strip());
        if (!form.matches()) {
            return Timestamp.parse(text.strip(), utc);
        }
        String local = form.group(1) + "T" + group(form, 2, "00:00") + group(form, 3, ":00");
        int minutes = 60 * Integer.parseInt(group(form, 5, "0")) + Integer.parseInt(group(form, 6, "0"));
        double toUtc = "-".equals(form.group(4)) ? 60.0 * minutes : -60.0 * minutes;
        return Timestamp.parse(local, utc).map(date -> toUtc == 0 ? date : new AbsoluteDate(date, toUtc, utc));
    }

    /** Returns the present time, to the second. */
    public AbsoluteDate now() {
        return new AbsoluteDate(Instant.now().truncatedTo(ChronoUnit.SECONDS), utc);
    }

    private static String group(Matcher form, int number, String absent) {
        return Objects.requireNonNullElse(form.group(number), absent);
    }
}
