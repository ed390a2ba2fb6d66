package io.nearpass.sources.internal;

/** A request that gave no data, and how long the service is then left alone. */
final class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    /** How a failure is to be taken. */
    enum Kind {
        /** No request was made, so nothing is to be waited for. */
        LOCAL,
        /** The account was not accepted. A person must mend it, and may then try at once. */
        LOGIN,
        /** It may pass: ask again later, and later each time. */
        PASSING,
        /** The service wants no request for the feed's whole interval. */
        TOO_SOON,
        /** The service refused. A person must look into it. */
        REFUSED
    }

    private final Kind kind;

    Failure(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    Kind kind() {
        return kind;
    }
}
