package io.nearpass.api.engine;

import io.nearpass.api.ProviderId;

/**
 * An installed provider. Immutable.
 *
 * @param ranking its {@code service.ranking}
 */
public record ProviderDescription(
        ProviderKind kind, ProviderId provider, String description, int ranking, Status status) {
    /** Whether and when a provider runs. */
    public enum Status {
        /** It runs when a request names none. */
        DEFAULT,
        /** It runs when a request names it. */
        AVAILABLE,
        /** Another with the same id and a higher ranking runs in its place. */
        SHADOWED,
        /** It hung or could not be activated, and does not run until its bundle restarts. */
        SET_ASIDE
    }
}
