package io.nearpass.formats.internal.ndm;

import java.util.List;

/**
 * The fields of one message, in the order written.
 *
 * @param line where it starts
 * @param strayLines lines that are neither fields nor comments, as fields with no key
 * @param ending what its notation tells about its end
 */
public record Message(String source, int line, List<Field> fields, List<Field> strayLines, Ending ending) {
    /** What is known of a message's end. */
    public enum Ending {
        /** A closing mark shows that nothing is missing. */
        CLOSED,
        /** The last line is whole, but more might have followed. */
        AFTER_LINE,
        /** The last line has no line end, so it might itself be cut. */
        WITHIN_LINE
    }
}
