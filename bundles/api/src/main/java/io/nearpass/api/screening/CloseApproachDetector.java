package io.nearpass.api.screening;

import io.nearpass.api.Monitor;
import io.nearpass.api.Provider;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds close approaches among trajectories. A {@link Provider}; implementations must be safe across threads. */
@ConsumerType
@FunctionalInterface
public interface CloseApproachDetector {
    /**
     * Passes each approach to the sink, on the calling thread and in an order that depends on the task alone. A
     * detector reports progress as it goes: one that stays silent past the engine's time limit counts as hung.
     *
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    void detect(DetectionTask task, Consumer<CloseApproach> sink, Monitor monitor);
}
