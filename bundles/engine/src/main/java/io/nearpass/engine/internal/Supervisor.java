package io.nearpass.engine.internal;

import io.nearpass.api.NearpassException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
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
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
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
