package io.nearpass.formats.internal.tle;

import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.formats.internal.input.Excerpt;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeComponents;
import org.orekit.time.TimeOffset;
import org.orekit.time.UTCScale;

/**
 * Reads the fields of a two-line element set (Vallado et al. 2006, appendix B). Fields are told by their shape and not
 * by their columns, so that a line whose spaces were collapsed reads the same, and one that lost a digit does not read.
 */
final class TleFields {
    private static final String NUMBER = "[A-HJ-NP-Z]\\d{4}|\\d{1,9}";
    private static final String ANGLE = "\\+?\\d{1,3}\\.\\d{4}";
    private static final String EXPONENTIAL = "[-+]?\\d{5}(?:[-+]\\d\\d?|0\\d)";

    private static final Layout FIRST = new Layout(
            new Part("the line number 1", "(1)"),
            new Part("a catalogue number", "\\h++(" + NUMBER + ")(?:\\h?[A-Z])?(?=\\h)"),
            new Part(
                    "an international designator",
                    "(?:\\h++(\\d\\d[ \\d]{2}\\d\\h{0,2}[A-Z]{1,3}|[^\\h.]{1,8})(?=\\h))?"),
            new Part("an epoch such as 24260.92265253", "\\h++(\\d{5}\\.\\d{8})"),
            new Part("a derivative of the mean motion such as .00001195", "\\h*+([-+]?\\d?\\.\\d{8})"),
            new Part("a second derivative such as 00000-0", "\\h*+(" + EXPONENTIAL + ")"),
            new Part("a drag term such as 15088-2", "\\h*+(" + EXPONENTIAL + ")"),
            new Part("an ephemeris type and a set number", "\\h++(\\d)(?:\\h*+\\d{1,5})?$"));

    private static final Layout SECOND = new Layout(
            new Part("the line number 2", "(2)"),
            new Part("a catalogue number", "\\h++(" + NUMBER + ")(?=\\h)"),
            new Part("an inclination such as 34.2430", "\\h++(" + ANGLE + ")"),
            new Part("an ascending node such as 124.2622", "\\h++(" + ANGLE + ")"),
            // Sets converted from an OMM sometimes keep its eighth digit.
            new Part("an eccentricity of seven digits", "\\h++(\\d{7,8})"),
            new Part("an argument of perigee such as 140.8779", "\\h++(" + ANGLE + ")"),
            new Part("a mean anomaly such as 234.0702", "\\h++(" + ANGLE + ")"),
            new Part("a mean motion such as 10.85642133", "\\h++(\\d{1,2}\\.\\d{8})"),
            new Part("a revolution number", "\\h*+(\\d{0,7})$"));

    private static final Pattern DESIGNATOR = Pattern.compile("(\\d\\d)([ \\d]{2}\\d)\\h*([A-Z]{1,3})");
    private static final int FIRST_YEAR = 1957;
    private static final long NANOSECONDS_PER_LAST_DIGIT = 864_000;
    private static final double SECONDS_PER_HALF_DAY = 43_200;

    private TleFields() {}

    static ElementSet read(String name, TleLine first, TleLine second, UTCScale utc) {
        MatchResult one = FIRST.match(first, firstWithZeros(first));
        MatchResult two = SECOND.match(second, secondWithZeros(second));
        SpaceObject object = new SpaceObject(Alpha5.decode(one.group(2)), name, designator(one.group(3)));
        if (Long.parseLong(object.id()) != Long.parseLong(Alpha5.decode(two.group(2)))) {
            throw second.error(
                    "tle.unpaired", "line 2 is of object " + two.group(2) + ", but line 1 of " + one.group(2));
        }
        checkTheory(first, one.group(8));
        try {
            return new ElementSet(
                    object,
                    epoch(first, one.group(4), utc),
                    Double.parseDouble(two.group(8)) * Math.PI / SECONDS_PER_HALF_DAY,
                    Double.parseDouble("." + two.group(5)),
                    angle(two.group(3)),
                    angle(two.group(4)),
                    angle(two.group(6)),
                    angle(two.group(7)),
                    exponential(one.group(7)));
        } catch (IllegalArgumentException e) {
            throw second.error("tle.elements", String.valueOf(e.getMessage()));
        }
    }

    /** In a line that has its columns, a blank within a number stands for a zero. */
    private static String firstWithZeros(TleLine line) {
        if (!line.isAligned()) {
            return line.data();
        }
        char[] data = line.data().toCharArray();
        fill(data, 18, 20, '0');
        fill(data, 20, 23, '0');
        for (int start : new int[] {45, 54}) {
            fill(data, start, start + 5, '0');
            fill(data, start + 5, start + 6, '+');
            fill(data, start + 6, start + 7, '0');
        }
        fill(data, 62, 63, '0');
        return new String(data);
    }

    private static String secondWithZeros(TleLine line) {
        char[] data = line.data().toCharArray();
        if (line.isAligned()) {
            fill(data, 26, 33, '0');
        }
        return new String(data);
    }

    private static void fill(char[] data, int from, int to, char filler) {
        for (int i = from; i < Math.min(to, data.length) && data[i] == ' '; i++) {
            data[i] = filler;
        }
    }

    private static void checkTheory(TleLine line, String type) {
        if (!"023".contains(type)) {
            String theory = type.equals("4") ? "SGP4-XP" : "another theory";
            throw line.error(
                    "tle.theory",
                    "ephemeris type " + type + " marks elements of " + theory + ", which SGP4 cannot propagate");
        }
    }

    private static AbsoluteDate epoch(TleLine line, String field, UTCScale utc) {
        int year = year(field);
        int day = Integer.parseInt(field, 2, 5, 10);
        if (day < 1 || day > Year.of(year).length()) {
            throw line.error("tle.epoch", "the epoch is on day " + day + ", which " + year + " does not have");
        }
        long nanoseconds = Long.parseLong(field, 6, field.length(), 10) * NANOSECONDS_PER_LAST_DIGIT;
        TimeComponents time = new TimeComponents(new TimeOffset(nanoseconds, TimeOffset.NANOSECOND));
        return new AbsoluteDate(new DateComponents(year, day), time, utc);
    }

    private static int year(String field) {
        return FIRST_YEAR + Math.floorMod(Integer.parseInt(field, 0, 2, 10) - FIRST_YEAR, 100);
    }

    private static String designator(@Nullable String field) {
        if (field == null) {
            return "";
        }
        Matcher parts = DESIGNATOR.matcher(field);
        return parts.matches()
                ? year(field) + "-" + parts.group(2).replace(' ', '0') + parts.group(3)
                : Excerpt.printable(field);
    }

    private static double angle(String field) {
        double degrees = Double.parseDouble(field);
        if (degrees > 360) {
            throw new IllegalArgumentException("an angle must be from 0 to 360 degrees, but one is " + field);
        }
        return FastMath.toRadians(degrees);
    }

    /** Reads a number such as -11606-4, which is -0.11606e-4. */
    private static double exponential(String field) {
        int start = Character.isDigit(field.charAt(0)) ? 0 : 1;
        return Double.parseDouble(
                field.substring(0, start) + "." + field.substring(start, start + 5) + "e" + field.substring(start + 5));
    }

    /** A field of a line: what to call it, and a pattern with one group. */
    private record Part(String description, String pattern) {}

    /** The fields of a line, in order. */
    private static final class Layout {
        private final List<Part> parts;
        private final List<Pattern> prefixes = new ArrayList<>();

        Layout(Part... parts) {
            this.parts = List.of(parts);
            StringBuilder pattern = new StringBuilder();
            for (Part part : parts) {
                prefixes.add(Pattern.compile(pattern.append(part.pattern()).toString()));
            }
        }

        /** Returns the fields, or throws an error that names the first bad one. */
        MatchResult match(TleLine line, String data) {
            Matcher whole = prefixes.get(prefixes.size() - 1).matcher(data);
            if (whole.matches()) {
                return whole;
            }
            int good = 0;
            int end = 0;
            for (; good < parts.size() - 1; good++) {
                Matcher prefix = prefixes.get(good).matcher(data);
                if (!prefix.lookingAt()) {
                    break;
                }
                end = prefix.end();
            }
            String rest = data.substring(end).strip();
            String found = rest.isEmpty() ? "the end of the line" : Excerpt.quoted(rest);
            throw line.error("tle.field", "expected " + parts.get(good).description() + ", found " + found);
        }
    }
}
