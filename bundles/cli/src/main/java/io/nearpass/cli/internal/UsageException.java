package io.nearpass.cli.internal;

import java.util.function.Supplier;

/** The command line asks for something impossible. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }

    /** Returns a value made of the user's arguments. If it refuses them, that is wrong usage. */
    static <T> T check(Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
