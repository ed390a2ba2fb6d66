package io.nearpass.api.store;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Runs jobs one at a time, and keeps them across restarts. It fails as an {@link EventStore} does. Safe across threads.
 */
@ProviderType
public interface JobService {
    /** The key of the failure when too many jobs wait. */
    String BUSY = "jobs.busy";

    /** Queues a screening. One that repeats queues its successor as it ends, unless it is cancelled. */
    Job screen(ScreeningOrder order);

    /** Queues a new assessment of every event. */
    Job reassess();

    /** Returns jobs, newest first. */
    Page<Job> jobs(PageRequest page);

    /** Returns one job. */
    Optional<Job> job(long id);

    /**
     * Returns a job's approaches of objects whose id or name contains a text, those of greatest Pc or maximum first.
     */
    Page<StoredApproach> approaches(long job, String search, PageRequest page);

    /** Stops a job that waits or runs. */
    void cancel(long id);

    /** Deletes a job that has ended, with its results, and returns whether there was one. */
    boolean remove(long id);
}
