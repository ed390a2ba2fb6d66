package io.nearpass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.nearpass.api.NearpassException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Supplier;

/** Checks that all contracts share. */
final class Checks {
    private static final int THREADS = 4;

    private Checks() {}

    /** Checks that several threads, each working through the items in its own order, get what one alone gets. */
    static <T> void sameAcrossThreads(List<T> items, Function<T, ?> work)
            throws InterruptedException, ExecutionException {
        List<?> expected = items.stream().map(work).toList();
        List<Callable<Boolean>> jobs = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
            int offset = thread * items.size() / THREADS;
            jobs.add(() -> {
                for (int i = 0; i < items.size(); i++) {
                    int index = (i + offset) % items.size();
                    assertEquals(expected.get(index), work.apply(items.get(index)), "the result on another thread");
                }
                return true;
            });
        }
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<Boolean> job : pool.invokeAll(jobs)) {
                job.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Returns a result, or nothing if the provider names a reason. Any other exception fails the test. */
    static <R> Optional<R> resultOrReason(Supplier<R> call) {
        try {
            return Optional.of(call.get());
        } catch (NearpassException e) {
            assertFalse(e.toFinding().message().isBlank() || e.key().isBlank(), "a refusal needs a key and a reason");
            return Optional.empty();
        }
    }
}
