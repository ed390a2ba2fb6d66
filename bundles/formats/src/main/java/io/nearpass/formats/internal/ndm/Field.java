package io.nearpass.formats.internal.ndm;

import io.nearpass.api.InputException;
import io.nearpass.formats.internal.input.Decimal;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.input.Timestamp;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/**
 * One key and its value in a CCSDS navigation data message, whatever the notation.
 *
 * @param key in upper case; a comment of the form {@code Some Name = value} has the key {@code COMMENT SOME_NAME}
 * @param value as written, with any unit after it in brackets
 */
public record Field(String source, int line, String key, String value) {
    /** What the key of a comment starts with. */
    public static final String COMMENT = "COMMENT ";

    private static final Set<String> UNKNOWN = Set.of("", "NAN", "-NAN", "N/A", "NA", "NULL", "UNKNOWN");
    private static final Pattern CATALOG_NUMBER = Pattern.compile(
            " ?NORAD(?:[ _]CAT(?:ALOG)?)?(?:[ _](?:ID|NUMBER))?[ :=#]++(\\d{1,9})", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** Returns the field that a comment holds, if it has a name and a value. */
    public static Optional<Field> ofComment(String source, int line, String comment) {
        Matcher number = CATALOG_NUMBER.matcher(comment);
        if (number.matches()) {
            return Optional.of(new Field(source, line, COMMENT + "NORAD_CAT_ID", number.group(1)));
        }
        int equals = comment.indexOf('=');
        if (equals <= 0) {
            return Optional.empty();
        }
        String name = SPACES.matcher(comment.substring(0, equals).strip()).replaceAll("_");
        String value = comment.substring(equals + 1).strip();
        return Optional.of(new Field(source, line, COMMENT + name.toUpperCase(Locale.ROOT), value));
    }

    /** Returns whether there is a value, and not a blank or a word such as NaN or N/A. */
    public boolean isKnown() {
        String bare = withoutUnit();
        return (!bare.isEmpty() && Character.isDigit(bare.charAt(bare.length() - 1)))
                || !UNKNOWN.contains(bare.toUpperCase(Locale.ROOT));
    }

    /** Returns the value as free text. */
    public String text() {
        return Excerpt.printable(value);
    }

    /** Returns the value as a word to compare: in upper case. */
    public String word() {
        return value.toUpperCase(Locale.ROOT);
    }

    /** Returns the value, which is YES or NO. */
    public boolean flag() {
        return switch (word()) {
            case "YES", "Y", "TRUE" -> true;
            case "NO", "N", "FALSE" -> false;
            default -> throw unexpected("field.flag", "YES or NO");
        };
    }

    /** Returns the value, which is a count. */
    public int count() {
        double number = number(Measure.NONE);
        if (number < 0 || number != (int) number) {
            throw unexpected("field.number", "a whole number");
        }
        return (int) number;
    }

    /** Returns the value, which is a time on a scale. */
    public AbsoluteDate date(TimeScale scale) {
        return Timestamp.parse(value, scale)
                .orElseThrow(() -> unexpected("field.date", "a time such as 2024-09-17T12:30:00.000"));
    }

    /** Returns the value, which is one number, in SI units. With no unit written, the standard one is meant. */
    public double number(Measure standard) {
        return numbers(standard, 1)[0];
    }

    /** Returns the value, which is so many numbers, in SI units. */
    public double[] numbers(Measure standard, int count) {
        double[] numbers = numbers(standard);
        if (numbers.length != count) {
            throw unexpected("field.number", count == 1 ? "a number" : count + " numbers");
        }
        return numbers;
    }

    /** Returns the value, which is one or more numbers, in SI units. */
    public double[] numbers(Measure standard) {
        String bare = withoutUnit();
        boolean single = bare.indexOf(' ') < 0 && bare.indexOf('\t') < 0 && bare.indexOf('\n') < 0;
        String[] words = single ? new String[] {bare} : SPACES.split(bare, -1);
        int count = words.length;
        String unit = value.substring(bare.length()).strip();
        if (unit.isEmpty() && count > 1 && Character.isLetter(words[count - 1].charAt(0))) {
            unit = "[" + words[--count] + "]";
        }
        double scale = scale(standard, unit);
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = scale * Decimal.parse(words[i]);
            if (!Double.isFinite(numbers[i])) {
                throw unexpected("field.number", "a number");
            }
        }
        return numbers;
    }

    /** Returns an error at this field. */
    public InputException error(String errorKey, String reason) {
        return new InputException(errorKey, source, line, reason);
    }

    /** Returns the error that this field holds something else than expected. */
    public InputException unexpected(String errorKey, String expected) {
        return error(errorKey, key + ": expected " + expected + ", found " + Excerpt.quoted(value));
    }

    private String withoutUnit() {
        int bracket = value.indexOf('[');
        return bracket < 0 ? value : value.substring(0, bracket).stripTrailing();
    }

    private double scale(Measure standard, String bracketed) {
        boolean closed = bracketed.endsWith("]");
        String unit = bracketed.isEmpty()
                ? ""
                : bracketed.substring(1, bracketed.length() - (closed ? 1 : 0)).strip();
        if (unit.isEmpty() || (!closed && standard.symbol().startsWith(unit))) {
            return standard.scale();
        }
        return standard.scaleOf(unit)
                .orElseThrow(() -> error(
                        "field.unit",
                        key + ": expected the unit [" + standard.symbol() + "] or one like it, found "
                                + Excerpt.quoted(bracketed)));
    }
}
