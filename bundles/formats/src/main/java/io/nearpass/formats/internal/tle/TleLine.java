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

    /** Returns what is wrong with the checksum, if there is one and it is wrong. */
    Optional<String> checksumFault() {
        String data = data();
        int last = data.length() - 1;
        int sum = 0;
        for (int i = 0; i < last; i++) {
            char c = data.charAt(i);
            sum += c == '-' ? 1 : Math.max(0, Character.digit(c, 10));
        }
        boolean missing = isAligned() && data.length() < LENGTH;
        if (missing || data.charAt(last) - '0' == sum % 10) {
            return Optional.empty();
        }
        return Optional.of("the checksum is " + data.charAt(last) + ", but the line sums to " + sum % 10
                + "; the element set is used, and may be damaged");
    }

    InputException error(String key, String reason) {
        return new InputException(key, source, number, reason);
    }
}
