package io.nearpass.detector.grid.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.Provider;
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
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;

/**
 * Finds every stay of one object in another's volume. The window is cut into slices that are searched independently,
 * and their results are joined in order, so neither memory nor output depends on the window's length or the threads.
 */
@Component
@Provider(id = "grid", description = "Spatial grid over time slices; complete within the trajectories' bounds")
public final class GridDetector implements CloseApproachDetector {
    /** Length of a slice, s. It bears on speed and memory only. */
    static final double SLICE = 3600;

    private static final long POLL_MILLISECONDS = 100;

    @Override
    public void detect(DetectionTask task, Consumer<CloseApproach> sink, Monitor monitor) {
        monitor.checkCancelled();
        Scene scene = Scene.of(task);
        double duration = task.window().duration();
        int slices = Math.max(1, (int) Math.ceil(duration / SLICE));
        int threads = Math.min(task.threads(), slices);
        StayJoiner joiner = new StayJoiner(scene.reach(), stay -> sink.accept(scene.approach(stay)));
        LongAdder stepsDone = new LongAdder();
        Runnable report = () -> {
            monitor.checkCancelled();
            monitor.progress(Math.min(1, stepsDone.sum() * SliceSearch.STEP / Math.max(duration, SliceSearch.STEP)));
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads, GridDetector::newWorker);
        try {
            Deque<Future<List<Stay>>> running = new ArrayDeque<>();
            int submitted = 0;
            for (int slice = 0; slice < slices; slice++) {
                for (; submitted < slices && running.size() < 2 * threads; submitted++) {
                    double start = submitted * SLICE;
                    double end = Math.min(duration, start + SLICE);
                    running.add(pool.submit(() -> new SliceSearch(scene, start, end).run(stepsDone::increment)));
                }
                List<Stay> stays = await(running.remove(), stepsDone, report, monitor);
                joiner.addSlice(stays, slice * SLICE, Math.min(duration, (slice + 1) * SLICE));
                report.run();
            }
            joiner.finish();
            monitor.progress(1);
        } finally {
            stop(pool);
        }
    }

    private static Thread newWorker(Runnable work) {
        Thread thread = new Thread(work, "nearpass-grid");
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
