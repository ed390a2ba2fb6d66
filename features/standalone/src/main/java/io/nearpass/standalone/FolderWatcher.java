package io.nearpass.standalone;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * The thread that looks at the user's folders. It polls, because file system events miss folders that do not exist
 * yet, targets of symbolic links, and network drives.
 */
final class FolderWatcher {
    private static final Duration PERIOD = Duration.ofMillis(250);

    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Thread thread;

    private FolderWatcher(Runnable look, Consumer<String> problems) {
        thread = new Thread(() -> repeat(look, problems), "nearpass-deploy");
        thread.setDaemon(true);
    }

    static FolderWatcher start(Runnable look, Consumer<String> problems) {
        FolderWatcher watcher = new FolderWatcher(look, problems);
        watcher.thread.start();
        return watcher;
    }

    /** Lets a deployment that is under way finish, within the limit. */
    void stop(Duration limit) throws InterruptedException {
        stopped.countDown();
        thread.join(limit.toMillis());
    }

    private void repeat(Runnable look, Consumer<String> problems) {
        try {
            while (!stopped.await(PERIOD.toMillis(), TimeUnit.MILLISECONDS)) {
                try {
                    look.run();
                } catch (RuntimeException e) {
                    problems.accept("cannot deploy: " + Diagnosis.of(e));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
