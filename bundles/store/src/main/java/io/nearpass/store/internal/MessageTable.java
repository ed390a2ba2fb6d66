package io.nearpass.store.internal;

import io.nearpass.api.ProviderId;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.RiskLevel;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.store.StoredMessage;
import io.nearpass.api.store.StoredResult;
import io.nearpass.formats.Source;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Messages, their contents and their results. */
record MessageTable(Sql sql) {
    /** The columns that {@link #message} needs, of a message {@code m} and its result {@code r}. */
    static final String COLUMNS = "m.id AS mid, m.source, m.received, m.created, m.primary_id, m.primary_name,"
            + " m.secondary_id, m.secondary_name, m.tca, m.miss_distance, m.relative_speed,"
            + " r.made, r.risk_level, r.pc, r.max_pc, r.providers, r.warnings, r.error";

    /** Outer joins keep the tables in this order, whatever the planner makes of their sizes. */
    static final String WITH_RESULT = " LEFT JOIN result r ON r.id = m.result_id";

    Optional<Long> eventOf(String fingerprint) throws SQLException {
        return sql.first(
                "SELECT event_id FROM message WHERE fingerprint = ?", row -> row.whole("event_id"), fingerprint);
    }

    long add(ConjunctionMessage message, String fingerprint, long event, long original, Outcome outcome)
            throws SQLException {
        SpaceObject primary = message.primary().object();
        SpaceObject secondary = message.secondary().object();
        long id = sql.insert(
                "message (fingerprint, event_id, original_id, source, received, created, primary_id, primary_name,"
                        + " secondary_id, secondary_name, tca, miss_distance, relative_speed)",
                fingerprint,
                event,
                original,
                message.source(),
                Instant.now(),
                message.creationDate(),
                primary.id(),
                primary.name(),
                secondary.id(),
                secondary.name(),
                outcome.tca(),
                outcome.missDistance(),
                outcome.relativeSpeed());
        addResult(id, outcome.result());
        return id;
    }

    void addResult(long message, StoredResult result) throws SQLException {
        List<String> providers = result.providers().entrySet().stream()
                .map(each -> Stream.of(
                                each.getKey().name(),
                                each.getValue().id(),
                                each.getValue().bundle(),
                                each.getValue().version())
                        .map(field -> field.replace('\t', ' '))
                        .collect(Collectors.joining("\t")))
                .sorted()
                .toList();
        long id = sql.insert(
                "result (message_id, made, risk_level, pc, max_pc, providers, warnings, error)",
                message,
                result.made(),
                result.level(),
                result.pc(),
                result.maximumPc(),
                providers,
                result.warnings(),
                result.error());
        sql.update("UPDATE message SET result_id = ? WHERE id = ?", id, message);
    }

    /** Oldest first. One that does not say when it was made counts as made when it came. */
    List<StoredMessage> of(long event) throws SQLException {
        return sql.list(
                "SELECT " + COLUMNS + " FROM message m" + WITH_RESULT
                        + " WHERE m.event_id = ? ORDER BY COALESCE(m.created, m.received), m.id",
                MessageTable::message,
                event);
    }

    List<StoredResult> results(long message) throws SQLException {
        return sql.list("SELECT * FROM result WHERE message_id = ? ORDER BY id", MessageTable::result, message);
    }

    Optional<byte[]> original(long message) throws SQLException {
        return sql.first(
                "SELECT content FROM original WHERE id = (SELECT original_id FROM message WHERE id = ?)",
                Row::content,
                message);
    }

    /** Returns input that holds this message alone. */
    Optional<Source> source(long message) throws SQLException {
        return sql.first(
                "SELECT m.source, COALESCE(t.content, (SELECT content"
                        + " FROM original WHERE id = m.original_id)) AS content"
                        + " FROM message m LEFT JOIN message_text t ON t.message_id = m.id WHERE m.id = ?",
                row -> Source.of(row.text("source"), row.content()),
                message);
    }

    static StoredMessage message(Row row) throws SQLException {
        return new StoredMessage(
                row.whole("mid"),
                row.text("source"),
                row.instant("received"),
                row.optionalDate("created"),
                row.object("primary"),
                row.object("secondary"),
                row.date("tca"),
                row.number("miss_distance"),
                row.number("relative_speed"),
                result(row));
    }

    private static StoredResult result(Row row) throws SQLException {
        Map<ProviderKind, ProviderId> providers = row.lines("providers").stream()
                .map(line -> line.split("\t", -1))
                .collect(Collectors.toMap(
                        fields -> ProviderKind.valueOf(fields[0]),
                        fields -> new ProviderId(fields[1], fields[2], fields[3])));
        return new StoredResult(
                row.instant("made"),
                RiskLevel.valueOf(row.text("risk_level")),
                row.optionalNumber("pc"),
                row.optionalNumber("max_pc"),
                providers,
                row.lines("warnings"),
                row.optionalText("error"));
    }
}
