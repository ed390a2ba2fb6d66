package io.nearpass.astro.screening;

import io.nearpass.api.Monitor;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.api.screening.DetectionTask;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Runs a detector's filter over a task. The window is cut into slices that are searched independently, and their
 * results are joined in order, so neither memory nor output depends on the window's length or the threads.
 */
public final class SlicedSearch {
    /** Length of a slice, s. It bears on speed and memory only. */
    public static final double SLICE = 3600;

    private static final long POLL_MILLISECONDS = 100;

    private SlicedSearch() {}

    /** Does all that {@link CloseApproachDetector#detect} asks for. */
    public static void run(DetectionTask task, Filter filter, Consumer<CloseApproach> sink, Monitor monitor) {
        monitor.checkCancelled();
        Scene scene = new Scene(task);
        double duration = task.window().duration();
        int slices = Math.max(1, (int) Math.ceil(duration / SLICE));
        int threads = Math.min(task.threads(), slices);
        StayJoiner joiner = new StayJoiner(stay -> sink.accept(scene.approach(stay)));
        LongAdder stepsDone = new LongAdder();
        DoubleAdder secondsDone = new DoubleAdder();
        DoubleConsumer progress = seconds -> {
            secondsDone.add(seconds);
            stepsDone.increment();
        };
        Runnable report = () -> {
            monitor.checkCancelled();
            monitor.progress(Math.min(1, secondsDone.sum() / Math.max(duration, 1)));
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads, SlicedSearch::newWorker);
        try {
            Deque<Future<List<Stay>>> running = new ArrayDeque<>();
            int submitted = 0;
            for (int index = 0; index < slices; index++) {
                for (; submitted < slices && running.size() < 2 * threads; submitted++) {
                    double start = submitted * SLICE;
                    running.add(pool.submit(() -> {
                        Slice slice = new Slice(scene, start, Math.min(duration, start + SLICE), progress);
                        filter.search(slice);
                        return slice.refine();
                    }));
                }
                List<Stay> stays = await(running.remove(), stepsDone, report, monitor);
                joiner.addSlice(stays, index * SLICE, Math.min(duration, (index + 1) * SLICE));
                report.run();
            }
            joiner.finish();
            monitor.progress(1);
        } finally {
            stop(pool);
        }
    }

    private static Thread newWorker(Runnable work) {
        Thread thread = new Thread(work, "nearpass-screening");
        thread.setDaemon(true);
        return thread;
    }

    /** Waits for a slice. It reports only when work has advanced, so that a hung trajectory shows as silence. */
    private static List<Stay> await(Future<List<Stay>> slice, LongAdder stepsDone, Runnable report, Monitor monitor) {
        while (true) {
            long before = stepsDone.sum();
            try {
                return slice.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                monitor.checkCancelled();
                if (stepsDone.sum() > before) {
                    report.run();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                monitor.checkCancelled();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
            }
        }
    }

    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        try {
            pool.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
