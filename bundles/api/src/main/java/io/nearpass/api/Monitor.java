package io.nearpass.api;

import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/** Follows a long job and can cancel it. Any thread may call it. */
@ConsumerType
@FunctionalInterface
public interface Monitor {
    /** Ignores progress and never cancels. */
    Monitor NONE = fraction -> {};

    /** Receives the share of the job that is done, from 0 to 1. */
    void progress(double fraction);

    /** Returns whether the job should stop. It then ends with a {@link CancellationException}. */
    default boolean cancelled() {
        return false;
    }

    /** Throws {@link CancellationException} if the job should stop or the calling thread is interrupted. */
    default void checkCancelled() {
        if (cancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("cancelled");
        }
    }
}
