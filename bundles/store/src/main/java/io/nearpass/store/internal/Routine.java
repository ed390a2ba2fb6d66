package io.nearpass.store.internal;

import io.nearpass.api.NearpassException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Work that repeats on a thread of its own. While it fails, the failure stands among the store's problems. */
final class Routine {
    private static final Duration STOP_LIMIT = Duration.ofSeconds(3);

    private final String name;
    private final Map<String, String> problems;
    private final ScheduledExecutorService thread;

    Routine(String name, Database database) {
        this.name = name;
        problems = database.problems();
        thread = Executors.newSingleThreadScheduledExecutor(work -> {
            Thread own = new Thread(work, "nearpass-" + name);
            own.setDaemon(true);
            return own;
        });
    }

    /** Runs some work now, and again each time that the pause which it returns is over. */
    void repeat(Supplier<Duration> work, Duration pauseAfterFailure) {
        schedule(work, Duration.ZERO, pauseAfterFailure);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A round catches its own failures.
    private void schedule(Supplier<Duration> work, Duration pause, Duration pauseAfterFailure) {
        Runnable round = () -> {
            Duration next = pauseAfterFailure;
            try {
                next = work.get();
                problems.remove(name);
            } catch (RuntimeException | OutOfMemoryError e) {
                problems.put(name, reason(e));
            }
            schedule(work, next, pauseAfterFailure);
        };
        try {
            thread.schedule(round, pause.toMillis(), TimeUnit.MILLISECONDS);
        } catch (RejectedExecutionException e) {
            problems.remove(name);
        }
    }

    static String reason(Throwable failure) {
        return failure instanceof NearpassException ? String.valueOf(failure.getMessage()) : failure.toString();
    }

    boolean stopping() {
        return thread.isShutdown();
    }

    void stop() {
        thread.shutdownNow();
        try {
            thread.awaitTermination(STOP_LIMIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        problems.remove(name);
    }
}
