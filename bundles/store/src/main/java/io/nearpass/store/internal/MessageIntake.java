package io.nearpass.store.internal;

import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.store.Intake;
import io.nearpass.formats.CdmReader;
import io.nearpass.formats.Source;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Takes in one file of messages. They are assessed outside the transactions, which so stay short. */
final class MessageIntake {
    private static final int BATCH = 500;

    private final Database database;
    private final ConjunctionService engine;
    private final Webhook webhook;
    private final double tolerance;
    private final byte[] content;
    private final Set<Long> events = new LinkedHashSet<>();
    private long original;
    private int seen;

    private record Fresh(String fingerprint, ConjunctionMessage message, Optional<byte[]> text, Outcome outcome) {}

    MessageIntake(Database database, ConjunctionService engine, Webhook webhook, double tolerance, byte[] content) {
        this.database = database;
        this.engine = engine;
        this.webhook = webhook;
        this.tolerance = tolerance;
        this.content = content;
    }

    Intake run(String name) {
        Tally<CdmReader.Entry> tally = new Tally<>(BATCH, this::store);
        new CdmReader(database.data()).readEntries(Source.of(name, content), tally);
        return tally.finish(events);
    }

    private int store(List<CdmReader.Entry> batch) {
        seen += batch.size();
        boolean alone = seen == 1;
        Map<String, CdmReader.Entry> unknown = database.read(sql -> unknown(new MessageTable(sql), batch));
        List<Fresh> fresh = List.copyOf(unknown.entrySet()).parallelStream()
                .map(each -> new Fresh(
                        each.getKey(),
                        each.getValue().message(),
                        Optional.of(each.getValue().kvn())
                                .filter(text -> !alone)
                                .map(text -> Gzip.pack(text.getBytes(StandardCharsets.UTF_8))),
                        Outcome.of(each.getValue().message(), engine)))
                .toList();
        // Even with nothing new this waits for the disk, since another intake may have just stored the same.
        return fresh.isEmpty() ? database.write(sql -> 0) : database.grow(sql -> insert(sql, fresh));
    }

    private Map<String, CdmReader.Entry> unknown(MessageTable messages, List<CdmReader.Entry> batch)
            throws SQLException {
        Map<String, CdmReader.Entry> unknown = new LinkedHashMap<>();
        for (CdmReader.Entry entry : batch) {
            String fingerprint = fingerprint(entry.kvn());
            messages.eventOf(fingerprint).ifPresentOrElse(events::add, () -> unknown.putIfAbsent(fingerprint, entry));
        }
        return unknown;
    }

    private int insert(Sql sql, List<Fresh> batch) throws SQLException {
        MessageTable messages = new MessageTable(sql);
        EventTable table = new EventTable(sql);
        Set<Long> touched = new LinkedHashSet<>();
        int added = 0;
        for (Fresh fresh : batch) {
            Optional<Long> known = messages.eventOf(fresh.fingerprint());
            long event = known.isPresent() ? known.get() : table.join(fresh.message(), tolerance, webhook);
            if (known.isEmpty()) {
                if (sql.count("FROM original WHERE id = ?", original) == 0) {
                    original = sql.insert("original (content)", (Object) Gzip.pack(content));
                }
                long id = messages.add(fresh.message(), fresh.fingerprint(), event, original, fresh.outcome());
                if (fresh.text().isPresent()) {
                    sql.update("INSERT INTO message_text VALUES (?, ?)", id, fresh.text());
                }
                added++;
            }
            touched.add(event);
        }
        for (long event : touched) {
            Optional<EventTable.Change> change = table.refresh(event);
            if (change.isPresent()) {
                webhook.queue(sql, change.get());
                events.add(event);
            }
        }
        return added;
    }

    /** Messages are the same if their keys and values are, however they were spaced, encoded or packed. */
    private static String fingerprint(String kvn) {
        byte[] bare = kvn.replace(" ", "").replace("\t", "").getBytes(StandardCharsets.UTF_8);
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bare), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JDK has SHA-256", e);
        }
    }
}
