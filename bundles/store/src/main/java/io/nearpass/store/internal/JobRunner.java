package io.nearpass.store.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.UnknownProviderException;
import io.nearpass.api.history.HistoryService;
import io.nearpass.api.store.ElementStore;
import io.nearpass.api.store.EventStore;
import io.nearpass.api.store.Job;
import io.nearpass.api.store.JobService;
import io.nearpass.api.store.Page;
import io.nearpass.api.store.PageRequest;
import io.nearpass.api.store.ScreeningOrder;
import io.nearpass.api.store.StoredApproach;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Runs the stored jobs as they fall due. */
@Component(immediate = true)
public final class JobRunner implements JobService {
    private static final int MOST_WAITING = 20;
    private static final Duration IDLE = Duration.ofMillis(250);

    private final Database database;
    private final ConjunctionService engine;
    private final EventStore events;
    private final ElementStore elements;
    private final HistoryService histories;
    private final Routine routine;
    private final Set<Long> toCancel = ConcurrentHashMap.newKeySet();
    private volatile double progress;

    @Activate
    public JobRunner(
            @Reference Database database,
            @Reference ConjunctionService engine,
            @Reference EventStore events,
            @Reference ElementStore elements,
            @Reference HistoryService histories) {
        this.histories = histories;
        this.database = database;
        this.engine = engine;
        this.events = events;
        this.elements = elements;
        routine = new Routine("jobs", database);
        routine.repeat(this::runNext, IDLE.multipliedBy(8));
    }

    @Deactivate
    void stop() {
        routine.stop();
    }

    @Override
    public Job screen(ScreeningOrder order) {
        engine.check(StoredScreening.options(order));
        List<String> detectors = engine.providers().stream()
                .filter(provider -> provider.kind() == ProviderKind.DETECTOR)
                .map(provider -> provider.provider().id())
                .toList();
        if (order.detector().filter(id -> !detectors.contains(id)).isPresent()) {
            throw new UnknownProviderException("no such detector; installed: " + String.join(", ", detectors));
        }
        return queue(Optional.of(order));
    }

    @Override
    public Job reassess() {
        return queue(Optional.empty());
    }

    private Job queue(Optional<ScreeningOrder> order) {
        return database.grow(sql -> {
            JobTable table = new JobTable(sql);
            if (table.in(Job.State.WAITING).size() >= MOST_WAITING) {
                throw new NearpassException(BUSY, MOST_WAITING + " jobs wait already; cancel one, or try later");
            }
            return table.job(table.add(order, Instant.now())).orElseThrow();
        });
    }

    @Override
    public Page<Job> jobs(PageRequest slice) {
        Page<Job> page = database.read(sql -> new JobTable(sql).page(slice));
        return new Page<>(page.items().stream().map(this::withProgress).toList(), page.total());
    }

    @Override
    public Optional<Job> job(long id) {
        return database.read(sql -> new JobTable(sql).job(id)).map(this::withProgress);
    }

    private Job withProgress(Job job) {
        return job.state() == Job.State.RUNNING
                ? new Job(job.id(), job.screening(), job.state(), job.due(), progress, job.count(), job.remarks())
                : job;
    }

    @Override
    public Page<StoredApproach> approaches(long job, String search, PageRequest slice) {
        return database.read(sql -> new JobTable(sql).approaches(job, search, slice));
    }

    @Override
    public void cancel(long id) {
        database.write(sql -> new JobTable(sql).move(id, Job.State.WAITING, Job.State.CANCELLED)
                || (sql.count("FROM job WHERE id = ? AND state = ?", id, Job.State.RUNNING) > 0 && toCancel.add(id)));
    }

    @Override
    public boolean remove(long id) {
        return database.write(sql -> new JobTable(sql).remove(id));
    }

    private Duration runNext() {
        // Nothing runs now, so whatever is stored as running was cut off.
        for (Job cutOff : database.read(sql -> new JobTable(sql).in(Job.State.RUNNING))) {
            end(cutOff, Job.State.FAILED, List.of("it was cut off: the server stopped, or the store failed"));
        }
        Optional<Job> next = database.read(sql -> new JobTable(sql).in(Job.State.WAITING)).stream()
                .filter(job -> !job.due().isAfter(Instant.now()))
                .findFirst();
        progress = 0;
        if (next.isPresent()
                && database.write(
                        sql -> new JobTable(sql).move(next.get().id(), Job.State.WAITING, Job.State.RUNNING))) {
            run(next.get());
            return Duration.ZERO;
        }
        return IDLE;
    }

    private void run(Job job) {
        Monitor monitor = new Monitor() {
            @Override
            public void progress(double fraction) {
                progress = fraction;
            }

            @Override
            public boolean cancelled() {
                return toCancel.contains(job.id()) || routine.stopping();
            }
        };
        try {
            end(
                    job,
                    Job.State.DONE,
                    job.screening()
                            .map(order -> new StoredScreening(database, job.id())
                                    .run(order, elements, histories, engine, monitor))
                            .orElseGet(() -> reassessAll(job, monitor)));
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!routine.stopping()) {
                end(job, Job.State.FAILED, List.of(Routine.reason(e)));
            }
        }
    }

    private void end(Job job, Job.State state, List<String> remarks) {
        database.write(sql -> toCancel.remove(job.id())
                ? new JobTable(sql).end(job, Job.State.CANCELLED, List.of())
                : new JobTable(sql).end(job, state, remarks));
    }

    /** The latest TCAs come first, since the upcoming events are those that matter. */
    private List<String> reassessAll(Job job, Monitor monitor) {
        List<Long> ids = database.read(sql -> sql.list("SELECT id FROM event ORDER BY tca DESC", Row::id));
        for (int i = 0; i < ids.size(); i++) {
            monitor.checkCancelled();
            events.reassess(ids.get(i));
            monitor.progress((i + 1.0) / ids.size());
        }
        database.write(sql -> new JobTable(sql).addItems(job.id(), ids.size()));
        return List.of();
    }
}
