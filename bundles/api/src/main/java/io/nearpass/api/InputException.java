package io.nearpass.api;

/** Input that cannot be used. The message reads {@code source:line: reason}. Its fields are immutable. */
public final class InputException extends NearpassException {
    private static final long serialVersionUID = 1L;

    private final String source;
    private final int line;
    private final String reason;

    /** Creates an error at a line of a source, counted from 1; line 0 stands for the source as a whole. */
    public InputException(String key, String source, int line, String reason) {
        super(key, source + (line > 0 ? ":" + line : "") + ": " + reason);
        this.source = source;
        this.line = line;
        this.reason = reason;
    }

    /** Returns the name of the file or stream. */
    public String source() {
        return source;
    }

    /** Returns the line, counted from 1, or 0 if no one line is at fault. */
    public int line() {
        return line;
    }

    /** Returns what is wrong, without the place. */
    public String reason() {
        return reason;
    }
}
