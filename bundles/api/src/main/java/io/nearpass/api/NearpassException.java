package io.nearpass.api;

import org.jspecify.annotations.Nullable;

/** A failure with a named cause, whose message is fit to show to a user without a stack trace. Its key is immutable. */
public class NearpassException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String key;

    /** Creates a failure with a stable key, such as {@code provider.unknown}, and a message for people. */
    public NearpassException(String key, String message) {
        this(key, message, null);
    }

    /** Creates a failure that wraps another. */
    public NearpassException(String key, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.key = key;
    }

    /** Returns the stable name of the cause. */
    public String key() {
        return key;
    }

    /** Returns this failure as the reason why a result is missing. */
    public Finding toFinding() {
        return Finding.invalid(key, String.valueOf(getMessage()));
    }
}
