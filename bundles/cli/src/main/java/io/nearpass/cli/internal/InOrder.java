package io.nearpass.cli.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Works on several items at once, and passes on each result as soon as it and all before it are ready. Few items wait
 * at a time, so memory does not grow with their number. One thread feeds it.
 */
final class InOrder<T> implements AutoCloseable {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final Consumer<T> results;
    private final Semaphore room = new Semaphore(32 * CORES);
    private final ExecutorService workers = Executors.newFixedThreadPool(CORES, work -> {
        Thread thread = new Thread(work, "nearpass-item");
        thread.setDaemon(true);
        return thread;
    });
    private CompletableFuture<?> last = CompletableFuture.completedFuture(true);

    InOrder(Consumer<T> results) {
        this.results = results;
    }

    void add(Supplier<T> work) {
        if (last.isCompletedExceptionally()) {
            finish();
        }
        try {
            room.acquire();
        } catch (InterruptedException e) {
            throw cancelled();
        }
        last = CompletableFuture.supplyAsync(work, workers)
                .thenAcceptBoth(last, (result, before) -> results.accept(result))
                .whenComplete((done, failure) -> room.release());
    }

    /** Waits until all results are passed on, and throws what the work or the consumer threw. */
    void finish() {
        try {
            last.get();
        } catch (InterruptedException e) {
            throw cancelled();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException();
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
