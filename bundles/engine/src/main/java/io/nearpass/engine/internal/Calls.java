package io.nearpass.engine.internal;

import static java.util.Objects.requireNonNull;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.ProviderId;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The calls that one supervised job makes into providers. It records which is under way, and since when. */
final class Calls {
    /** How often an item is handed to a successor before it fails. */
    private static final int MAX_SUCCESSORS = 8;

    private volatile @Nullable Call current;
    private volatile boolean abandoned;

    /** A provider that has been at work, with no sign of life, since a {@link System#nanoTime}. */
    record Call(Installed<?> provider, long since) {}

    /** A value and the provider that made it. */
    record Answer<R>(R value, ProviderId provider) {}

    /**
     * Calls a provider.
     *
     * @throws NearpassException with the reason, whatever the provider throws
     */
    <T, R> R invoke(Installed<T> provider, Function<T, R> call) {
        checkWanted();
        current = new Call(provider, System.nanoTime());
        try {
            return requireNonNull(call.apply(provider.service()), "it returned null");
        } catch (NearpassException | CancellationException e) {
            throw e;
        } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
            String cause = e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
            throw new NearpassException("provider.failed", provider + " failed: " + cause, e);
        } finally {
            current = null;
        }
    }

    /** Calls the chosen provider. If it has left or cannot start, its successor does the work again. */
    <T, R> Answer<R> invokeChosen(
            Providers<T> providers, Optional<String> id, Consumer<Finding> findings, Function<T, R> call) {
        for (int attempt = 0; ; attempt++) {
            Installed<T> provider = providers.choose(id, findings);
            ProviderId identity = provider.identity();
            try {
                return new Answer<>(invoke(provider, call), identity);
            } catch (NearpassException e) {
                if (!provider.withdrawn() || attempt == MAX_SUCCESSORS) {
                    throw e;
                }
            }
        }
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
