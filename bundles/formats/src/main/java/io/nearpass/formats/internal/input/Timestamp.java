package io.nearpass.formats.internal.input;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeComponents;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;

/** CCSDS times (CCSDS 301.0-B-4, codes A and B), and the ways in which people vary them. */
public final class Timestamp {
    private static final Pattern FORM = Pattern.compile(
            "(?<year>\\d{4})[-/](?:(?<month>\\d\\d)[-/](?<day>\\d\\d)|(?<ordinal>\\d{3}))(?:T|\\h+)"
                    + "(?<hour>\\d\\d?):(?<minute>\\d\\d):(?<second>\\d\\d)(?:[.,](?<fraction>\\d*))?"
                    + "\\h*(?:Z|UTC|[-+]00:?00)?",
            Pattern.CASE_INSENSITIVE);
    private static final int ATTOSECOND_DIGITS = 18;
    private static final int LEAP_SECOND = 60;

    private Timestamp() {}

    /** Returns the instant that a text names on a time scale, if it names one. */
    public static Optional<AbsoluteDate> parse(String text, TimeScale scale) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        try {
            DateComponents day = form.group("ordinal") == null
                    ? new DateComponents(number(form, "year"), number(form, "month"), number(form, "day"))
                    : new DateComponents(number(form, "year"), number(form, "ordinal"));
            String fraction = Objects.requireNonNullElse(form.group("fraction"), "") + "0".repeat(ATTOSECOND_DIGITS);
            int second = number(form, "second");
            TimeOffset seconds = new TimeOffset(second, Long.parseLong(fraction, 0, ATTOSECOND_DIGITS, 10));
            AbsoluteDate date = new AbsoluteDate(
                    day, new TimeComponents(number(form, "hour"), number(form, "minute"), seconds), scale);
            return second < LEAP_SECOND || scale.insideLeap(date) ? Optional.of(date) : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static int number(Matcher form, String group) {
        return Integer.parseInt(form.group(group));
    }
}
