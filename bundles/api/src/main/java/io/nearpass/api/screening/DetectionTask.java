package io.nearpass.api.screening;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Trajectory;
import java.util.List;

/**
 * What a detector is to search: every primary against every other primary and every secondary. All against all has
 * primaries only. Each object appears once, and all trajectories share one frame. Of two primaries, the earlier in the
 * list is the primary of their approach.
 *
 * @param threads how many threads the detector may use; the result must not depend on it
 */
public record DetectionTask(
        List<Trajectory> primaries,
        List<Trajectory> secondaries,
        TimeSpan window,
        ScreeningVolume volume,
        int threads) {
    /** Copies the lists. */
    public DetectionTask {
        primaries = List.copyOf(primaries);
        secondaries = List.copyOf(secondaries);
        if (threads < 1) {
            throw new IllegalArgumentException("a detector needs at least one thread");
        }
    }
}
