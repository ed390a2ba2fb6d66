package io.nearpass.api.engine;

import io.nearpass.api.NearpassException;

/** A provider that was asked for is not installed. The message lists those that are. Its key is immutable. */
public final class UnknownProviderException extends NearpassException {
    private static final long serialVersionUID = 1L;

    /** Creates the failure. */
    public UnknownProviderException(String message) {
        super("provider.unknown", message);
    }
}
