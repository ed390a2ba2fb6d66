package io.nearpass.api.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Work that the server does in the background. Immutable.
 *
 * @param screening absent if the job assesses all events again
 * @param due when it may begin
 * @param progress from 0 to 1
 * @param count approaches found, or events assessed
 * @param remarks what was assumed or left out, or why the job failed
 */
public record Job(
        long id,
        Optional<ScreeningOrder> screening,
        State state,
        Instant due,
        double progress,
        long count,
        List<String> remarks) {
    /** Copies the list. */
    public Job {
        remarks = List.copyOf(remarks);
    }

    /** How far a job is. Only one that is done has all its results. */
    public enum State {
        /** It waits for its time, or for another job. */
        WAITING,
        /** It runs. */
        RUNNING,
        /** It ran to its end. */
        DONE,
        /** A user stopped it. */
        CANCELLED,
        /** It stopped for the reason in its remarks. */
        FAILED
    }
}
