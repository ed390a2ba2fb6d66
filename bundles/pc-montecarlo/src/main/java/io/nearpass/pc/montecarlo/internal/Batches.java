package io.nearpass.pc.montecarlo.internal;

import io.nearpass.api.pc.PcOptions;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * Runs trials in batches on several threads. A batch depends only on the seed and its index, and batches are merged
 * and tested for stopping in order, so the result does not depend on the number of threads.
 */
final class Batches {
    static final int SIZE = 512;

    /** Where the user sets no trial limit, sampling stops after this much {@link Tally#work()}. */
    private static final long DEFAULT_WORK = 80_000_000;

    private static final int QUEUED_PER_THREAD = 4;

    private final int threads;

    Batches(int threads) {
        this.threads = threads;
    }

    static Batches onAllCores() {
        return new Batches(Runtime.getRuntime().availableProcessors());
    }

    /** Samples until the tally is enough or a limit is met. Every thread has ended when this returns or throws. */
    Tally run(Sampler sampler, PcOptions options, Predicate<Tally> enough) {
        Queue<Thread> workers = new ConcurrentLinkedQueue<>();
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread worker = new Thread(task, "nearpass-sampling");
            worker.setDaemon(true);
            workers.add(worker);
            return worker;
        });
        try {
            return merge(pool, sampler, options, enough);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("sampling was interrupted");
        } catch (ExecutionException e) {
            throw new IllegalStateException("a batch of trials failed: " + e.getCause(), e);
        } finally {
            pool.shutdownNow();
            workers.forEach(Batches::join);
        }
    }

    private Tally merge(ExecutorService pool, Sampler sampler, PcOptions options, Predicate<Tally> enough)
            throws InterruptedException, ExecutionException {
        long limit = options.trialLimit().orElse(PcOptions.MAX_TRIALS);
        long work = options.trialLimit().isPresent() ? Long.MAX_VALUE : DEFAULT_WORK;
        Queue<Future<Tally>> pending = new ArrayDeque<>();
        Tally total = Tally.EMPTY;
        long next = 0;
        do {
            while (pending.size() < QUEUED_PER_THREAD * threads && next * SIZE < limit) {
                long index = next++;
                long size = Math.min(SIZE, limit - index * SIZE);
                pending.add(pool.submit(() -> batch(sampler, options.seed(), index, size)));
            }
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            total = total.plus(pending.remove().get());
        } while (total.trials() < limit && total.work() < work && !enough.test(total));
        return total;
    }

    private static Tally batch(Sampler sampler, long seed, long index, long size) {
        // Scrambled twice, so that neither neighbouring seeds nor neighbouring batches share numbers.
        RandomGenerator random =
                new SplittableRandom(new SplittableRandom(new SplittableRandom(seed).nextLong() + index).nextLong());
        Tally tally = Tally.EMPTY;
        for (long i = 0; i < size && !Thread.currentThread().isInterrupted(); i++) {
            tally = tally.plus(sampler.trial(random));
        }
        return tally;
    }

    /** Waits even if interrupted, since a worker stops within one trial. */
    private static void join(Thread worker) {
        boolean interrupted = false;
        while (worker.isAlive()) {
            try {
                worker.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Makes one trial from the given random numbers alone. Safe across threads. */
    @FunctionalInterface
    interface Sampler {
        Tally trial(RandomGenerator random);
    }
}
