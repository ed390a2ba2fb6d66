package io.nearpass.formats.internal.tle;

import io.nearpass.api.InputException;
import java.util.Locale;
import java.util.Optional;

/**
 * A line of a file of element sets, without the white space around it.
 *
 * @param number its place in the file, counted from 1
 */
record TleLine(String source, int number, String text) {
    private static final int LENGTH = 69;
    private static final String CONSEQUENCE = "; the element set is used, and may be damaged";

    /** Returns whether the decimal points stand in the columns of the format, so that no spaces were lost. */
    boolean isAligned() {
        return text.startsWith("1")
                ? text.startsWith(".", 23) && text.startsWith(".", 34) && text.length() > 60 && text.charAt(52) == ' '
                : text.startsWith(".", 11) && text.startsWith(".", 54);
    }

    /** Returns the line in upper case, without any remark after its last column. */
    String data() {
        boolean remark = isAligned() && text.length() > LENGTH && Character.isWhitespace(text.charAt(LENGTH));
        return (remark ? text.substring(0, LENGTH) : text).toUpperCase(Locale.ROOT);
    }

    private boolean lacksChecksum() {
        return isAligned() && text.length() < LENGTH;
    }

    /** Returns what is wrong with the checksum. It may be missing, if the set's other line has none either. */
    Optional<String> checksumFault(TleLine other) {
        if (lacksChecksum()) {
            // A digit lost from the mean motion looks just the same, as the revolution number moves up.
            return other.lacksChecksum()
                    ? Optional.empty()
                    : Optional.of("the line is short and has no checksum" + CONSEQUENCE);
        }
        String data = data();
        int last = data.length() - 1;
        int sum = 0;
        for (int i = 0; i < last; i++) {
            char c = data.charAt(i);
            sum += c == '-' ? 1 : Math.max(0, Character.digit(c, 10));
        }
        if (data.charAt(last) - '0' == sum % 10) {
            return Optional.empty();
        }
        return Optional.of("the checksum is " + data.charAt(last) + ", but the line sums to " + sum % 10 + CONSEQUENCE);
    }

    InputException error(String key, String reason) {
        return new InputException(key, source, number, reason);
    }
}
