package io.nearpass.engine.internal;

import io.nearpass.api.NearpassException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Runs jobs that call providers on threads of their own, so that the caller can walk away from one that hangs. */
final class Supervisor implements AutoCloseable {
    private static final long IDLE_SECONDS = 1;

    /** Most jobs end sooner than this, and sooner than a sleeping caller would wake. */
    private static final long SPIN_NANOSECONDS = Runtime.getRuntime().availableProcessors() > 1 ? 50_000 : 0;

    private final ExecutorService workers = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), Supervisor::newWorker);

    /**
     * Runs a job and waits for it.
     *
     * @param timeLimit seconds for each call of a provider
     * @param afterHang gives the result if a provider hung, which is then interrupted and set aside
     */
    <R> R run(double timeLimit, Function<Calls, R> job, Function<NearpassException, R> afterHang) {
        long limit = (long) (timeLimit * 1e9);
        Calls calls = new Calls();
        Future<R> result = submit(() -> job.apply(calls));
        long start = System.nanoTime();
        while (!result.isDone() && System.nanoTime() - start < SPIN_NANOSECONDS) {
            Thread.onSpinWait();
        }
        try {
            while (true) {
                Optional<Calls.Call> call = calls.current();
                long left = limit - call.map(c -> System.nanoTime() - c.since()).orElse(0L);
                if (left <= 0 && call.isPresent()) {
                    calls.abandon();
                    result.cancel(true);
                    return afterHang.apply(setAside(call.get().provider(), timeLimit));
                }
                try {
                    return result.get(left, TimeUnit.NANOSECONDS);
                } catch (TimeoutException e) {
                    // The call under way may be a later one, with time left: look again.
                }
            }
        } catch (InterruptedException e) {
            calls.abandon();
            result.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            throw unchecked(e);
        }
    }

    /** Runs the same work on several threads, the caller's among them, and waits for all. */
    void inParallel(int threads, Runnable work) {
        List<Future<Object>> others = new ArrayList<>();
        try {
            while (others.size() < threads - 1) {
                others.add(submit(Executors.callable(work)));
            }
            work.run();
            for (Future<Object> other : others) {
                other.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            throw unchecked(e);
        } finally {
            others.forEach(other -> other.cancel(true));
        }
    }

    private static RuntimeException unchecked(ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }

    private <R> Future<R> submit(Callable<R> job) {
        try {
            return workers.submit(job);
        } catch (RejectedExecutionException e) {
            throw new NearpassException("engine.stopped", "the engine has stopped", e);
        }
    }

    private static NearpassException setAside(Installed<?> provider, double timeLimit) {
        provider.setAside();
        return new NearpassException(
                "provider.hung",
                provider + " gave no answer in " + timeLimit + " s, and is set aside until its bundle restarts");
    }

    private static Thread newWorker(Runnable work) {
        Thread thread = new Thread(null, work, "nearpass-engine", 0, false);
        thread.setDaemon(true);
        thread.setContextClassLoader(Supervisor.class.getClassLoader());
        return thread;
    }

    /** Takes no more jobs. Those under way run to their end. */
    @Override
    public void close() {
        workers.shutdown();
    }
}
