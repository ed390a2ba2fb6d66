package io.nearpass.store.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.risk.RiskService;
import io.nearpass.api.store.EventQuery;
import io.nearpass.api.store.EventStore;
import io.nearpass.api.store.Intake;
import io.nearpass.api.store.Page;
import io.nearpass.api.store.PageRequest;
import io.nearpass.api.store.StoredEvent;
import io.nearpass.api.store.StoredMessage;
import io.nearpass.api.store.StoredResult;
import io.nearpass.formats.CdmReader;
import io.nearpass.formats.Collected;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The event store on a database. */
@Component
public final class EventHistory implements EventStore {
    private final Database database;
    private final ConjunctionService engine;
    private final RiskService risks;
    private final Webhook webhook;

    @Activate
    public EventHistory(
            @Reference Database database,
            @Reference ConjunctionService engine,
            @Reference RiskService risks,
            @Reference Webhook webhook) {
        this.database = database;
        this.engine = engine;
        this.risks = risks;
        this.webhook = webhook;
    }

    @Override
    public Intake add(String name, byte[] content) {
        return new MessageIntake(database, engine, webhook, risks.eventTolerance(), content).run(name);
    }

    @Override
    public Page<StoredEvent> events(EventQuery query, PageRequest slice) {
        // Within a minute the queries stay the same, and the database may answer from its cache.
        Instant now = Instant.now().truncatedTo(ChronoUnit.MINUTES);
        return database.read(sql -> new EventTable(sql).page(query, slice, now));
    }

    @Override
    public Optional<StoredEvent> event(long id) {
        return database.read(sql -> new EventTable(sql).event(id));
    }

    @Override
    public List<StoredMessage> messages(long event) {
        return database.read(sql -> new MessageTable(sql).of(event));
    }

    @Override
    public List<StoredResult> results(long message) {
        return database.read(sql -> new MessageTable(sql).results(message));
    }

    @Override
    public Optional<ConjunctionMessage> read(long message) {
        return database.read(sql -> new MessageTable(sql).source(message)).map(source -> {
            Collected<ConjunctionMessage> found = new Collected<>();
            new CdmReader(database.data()).read(source, found);
            return found.items().stream()
                    .findFirst()
                    .orElseThrow(() -> found.errors().get(0));
        });
    }

    @Override
    public Optional<byte[]> original(long message) {
        return database.read(sql -> new MessageTable(sql).original(message));
    }

    @Override
    public void reassess(long event) {
        Map<Long, StoredResult> results = new LinkedHashMap<>();
        for (StoredMessage stored : messages(event)) {
            read(stored.id())
                    .ifPresent(message ->
                            results.put(stored.id(), Outcome.of(message, engine).result()));
        }
        database.grow(sql -> {
            for (Map.Entry<Long, StoredResult> result : results.entrySet()) {
                if (sql.count("FROM message WHERE id = ?", result.getKey()) > 0) {
                    new MessageTable(sql).addResult(result.getKey(), result.getValue());
                }
            }
            Optional<EventTable.Change> change = new EventTable(sql).refresh(event);
            return change.isPresent() && webhook.queue(sql, change.get());
        });
    }

    @Override
    public void remove(long event) {
        database.write(sql -> new EventTable(sql).remove(event));
    }

    @Override
    public List<Finding> health() {
        try {
            database.read(sql -> sql.count("FROM schema_version"));
            database.checkRoom();
        } catch (NearpassException e) {
            return List.of(e.toFinding());
        }
        return database.problems().entrySet().stream()
                .map(problem -> Finding.warning("store.background", problem.getKey() + ": " + problem.getValue()))
                .toList();
    }
}
