package io.nearpass.web.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.store.EventStore;
import io.nearpass.api.store.JobService;
import jakarta.servlet.http.HttpServletResponse;

/** A request that gets an error status. */
final class Refusal extends NearpassException {
    private static final long serialVersionUID = 1L;

    private final int status;

    Refusal(int status, String key, String message) {
        super(key, message);
        this.status = status;
    }

    static Refusal missing(String what) {
        return new Refusal(HttpServletResponse.SC_NOT_FOUND, "http.missing", "there is no such " + what);
    }

    static int statusOf(NearpassException failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.status;
        }
        return switch (failure.key()) {
            case EventStore.FULL -> 507;
            case EventStore.UNAVAILABLE -> 503;
            case JobService.BUSY -> 429;
            default -> Reply.UNUSABLE;
        };
    }
}
