package io.nearpass.engine.internal;

import static java.util.Objects.requireNonNull;

import io.nearpass.api.NearpassException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The calls that one supervised job makes into providers. It records which is under way, and since when. */
final class Calls {
    static final String FAILED = "provider.failed";

    private volatile @Nullable Call current;
    private volatile boolean abandoned;

    /** A provider that has been at work, with no sign of life, since a {@link System#nanoTime}. */
    record Call(Installed<?> provider, long since) {}

    /**
     * Calls a provider.
     *
     * @throws NearpassException with the reason, whatever the provider throws
     */
    <T, R> R invoke(Installed<T> provider, Function<T, R> call) {
        checkWanted();
        current = new Call(provider, System.nanoTime());
        R result;
        try {
            result = requireNonNull(call.apply(provider.service()), "it returned null");
        } catch (NearpassException | CancellationException e) {
            throw e;
        } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
            String cause = e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
            throw new NearpassException(FAILED, provider + " failed: " + cause, e);
        } finally {
            current = null;
        }
        checkWanted();
        return result;
    }

    /** Takes a sign of life from the provider at work. Any thread may call this. */
    synchronized void beat() {
        Call call = current;
        if (call != null) {
            current = new Call(call.provider(), System.nanoTime());
        }
    }

    /** Runs code that the provider at work calls back, for whose time it is not to blame. */
    void offTheClock(Runnable callback) {
        checkWanted();
        Call call = exchange(null);
        try {
            callback.run();
        } finally {
            exchange(call == null ? null : new Call(call.provider(), System.nanoTime()));
        }
    }

    private synchronized @Nullable Call exchange(@Nullable Call next) {
        Call previous = current;
        current = next;
        return previous;
    }

    Optional<Call> current() {
        return Optional.ofNullable(current);
    }

    void abandon() {
        abandoned = true;
    }

    /** Throws if nobody waits for this job any more. */
    void checkWanted() {
        if (abandoned) {
            throw new CancellationException("abandoned");
        }
    }
}
