package io.nearpass.cli.internal;

/** The command line asks for something impossible. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
