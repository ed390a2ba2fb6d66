package io.nearpass.formats.internal.input;

import io.nearpass.api.InputException;
import java.util.Locale;

/** The most that readers take. Each limit is far above real use. */
public final class Limits {
    /** Bytes in a file, and in all that it unpacks to. */
    public static final long BYTES = 1L << 30;

    /** Characters in a line, a CSV row or an XML element. */
    public static final int LINE_LENGTH = 1_000_000;

    /** Characters in one CDM. */
    public static final int MESSAGE_LENGTH = 2_000_000;

    /** Characters in one OEM. */
    public static final int EPHEMERIS_LENGTH = 64_000_000;

    /** Levels of folders, and of XML elements. */
    public static final int NESTING = 32;

    /** Levels of archives within archives. */
    public static final int ARCHIVE_NESTING = 3;

    /** Files in an archive, and element sets in a file. */
    public static final int COUNT = 2_000_000;

    private Limits() {}

    /** Returns the most characters in a message of a type, such as CDM. */
    public static int messageLength(String type) {
        return type.equals("OEM") ? EPHEMERIS_LENGTH : MESSAGE_LENGTH;
    }

    /** Returns the error for input that has more of something, such as "characters in a line", than its limit. */
    public static InputException passed(String source, int line, long limit, String what) {
        return new InputException(
                "input.limit", source, line, String.format(Locale.ROOT, "over the limit of %,d %s", limit, what));
    }
}
