package io.nearpass.it.support;

import java.time.Duration;

/** Waits for what another thread or process brings about. */
public final class Eventually {
    private static final Duration LIMIT = Duration.ofSeconds(60);
    private static final long PAUSE_MILLIS = 20;

    /** Assertions that may fail at first. */
    public interface Check {
        void run() throws Exception;
    }

    private Eventually() {}

    /** Repeats the assertions until they hold, and fails with their last error if they never do. */
    public static void holds(Check check) throws Exception {
        long start = System.nanoTime();
        while (true) {
            try {
                check.run();
                return;
            } catch (AssertionError e) {
                if (System.nanoTime() - start > LIMIT.toNanos()) {
                    throw e;
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        }
    }
}
