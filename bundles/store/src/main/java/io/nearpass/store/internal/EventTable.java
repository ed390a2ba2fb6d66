package io.nearpass.store.internal;

import io.nearpass.api.engine.RiskLevel;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.risk.EventReport;
import io.nearpass.api.store.EventQuery;
import io.nearpass.api.store.Page;
import io.nearpass.api.store.PageRequest;
import io.nearpass.api.store.StoredEvent;
import io.nearpass.api.store.StoredMessage;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;

/** Events: which message belongs to which, and their list. */
record EventTable(Sql sql) {
    private static final List<RiskLevel> BY_URGENCY =
            List.of(RiskLevel.RED, RiskLevel.UNKNOWN, RiskLevel.YELLOW, RiskLevel.GREEN);

    private record Span(long id, AbsoluteDate first, AbsoluteDate last) {}

    /** An event as it is now, and the level that it had before, unless it is new. */
    record Change(Optional<RiskLevel> before, StoredEvent event) {}

    /** Returns the event for a message, made if need be. Events that it lies between become one, the oldest. */
    long join(ConjunctionMessage message, double tolerance, Webhook webhook) throws SQLException {
        String pair = Stream.of(message.primary(), message.secondary())
                .map(state -> state.object().id())
                .sorted()
                .collect(Collectors.joining("\t"));
        AbsoluteDate tca = message.primary().epoch();
        List<Span> near = sql.list(
                "SELECT id, first_tca, last_tca FROM event WHERE pair"
                        + " = ? AND last_tca >= ? AND first_tca <= ? ORDER BY id",
                row -> new Span(row.id(), row.date("first_tca"), row.date("last_tca")),
                pair,
                tca.shiftedBy(-tolerance),
                tca.shiftedBy(tolerance));
        if (near.isEmpty()) {
            return sql.insert("event (pair, first_tca, last_tca)", pair, tca, tca);
        }
        long id = near.get(0).id();
        NavigableSet<AbsoluteDate> ends = new TreeSet<>(List.of(tca));
        for (Span span : near) {
            ends.addAll(List.of(span.first(), span.last()));
            if (span.id() != id) {
                sql.update("UPDATE message SET event_id = ? WHERE event_id = ?", id, span.id());
                sql.update("DELETE FROM event WHERE id = ?", span.id());
                webhook.queueMerger(sql, span.id(), id);
            }
        }
        sql.update("UPDATE event SET first_tca = ?, last_tca = ? WHERE id = ?", ends.first(), ends.last(), id);
        return id;
    }

    /** Brings an event in line with its messages. There is no change if it has become part of another. */
    Optional<Change> refresh(long id) throws SQLException {
        List<StoredMessage> messages = new MessageTable(sql).of(id);
        if (messages.isEmpty()) {
            return Optional.empty();
        }
        Optional<RiskLevel> before = sql.first(
                "SELECT risk_level FROM event WHERE id = ? AND risk_level IS NOT NULL",
                row -> RiskLevel.valueOf(row.text("risk_level")),
                id);
        StoredMessage latest = messages.get(messages.size() - 1);
        EventReport.Trend trend = EventReport.Trend.of(
                messages.stream().map(message -> message.result().pc()).toList());
        String names = Stream.of(latest.primary(), latest.secondary())
                .map(object -> object.id() + "\t" + object.name())
                .collect(Collectors.joining("\t"));
        sql.update(
                "UPDATE event SET message_id = ?, messages = ?, trend"
                        + " = ?, risk_level = ?, tca = ?, names = ? WHERE id = ?",
                latest.id(),
                messages.size(),
                trend,
                latest.result().level(),
                latest.tca(),
                names.toLowerCase(Locale.ROOT),
                id);
        return Optional.of(new Change(before, new StoredEvent(id, messages.size(), trend, latest)));
    }

    Optional<StoredEvent> event(long id) throws SQLException {
        return sql.first(
                "SELECT e.id, e.messages, e.trend, " + MessageTable.COLUMNS
                        + " FROM event e LEFT JOIN message m ON m.id = e.message_id" + MessageTable.WITH_RESULT
                        + " WHERE e.id = ?",
                row -> new StoredEvent(
                        row.id(),
                        (int) row.whole("messages"),
                        EventReport.Trend.valueOf(row.text("trend")),
                        MessageTable.message(row)),
                id);
    }

    /** Each level of each period is one range of the index, so no query sorts. */
    Page<StoredEvent> page(EventQuery query, PageRequest slice, Instant now) throws SQLException {
        List<StoredEvent> events = new ArrayList<>();
        long total = 0;
        String needle = Sql.needle(query.search());
        for (EventQuery.Period period : List.of(EventQuery.Period.UPCOMING, EventQuery.Period.PAST)) {
            boolean wanted = query.period() == EventQuery.Period.ANY || query.period() == period;
            boolean past = period == EventQuery.Period.PAST;
            String from = "FROM event WHERE risk_level = ? AND tca " + (past ? "<" : ">=") + " ?"
                    + (needle.isEmpty() ? "" : " AND POSITION(? IN names) > 0");
            String order = past ? " ORDER BY risk_level DESC, tca DESC, id DESC" : " ORDER BY risk_level, tca, id";
            for (RiskLevel level : BY_URGENCY.stream()
                    .filter(each -> wanted && query.levels().contains(each))
                    .toList()) {
                Object[] arguments = needle.isEmpty() ? new Object[] {level, now} : new Object[] {level, now, needle};
                long count = sql.count(from, arguments);
                if (events.size() < slice.limit() && total + count > slice.offset()) {
                    PageRequest rest =
                            new PageRequest(Math.max(0, slice.offset() - total), slice.limit() - events.size());
                    for (long id : sql.slice("SELECT id " + from + order, rest, Row::id, arguments)) {
                        event(id).ifPresent(events::add);
                    }
                }
                total += count;
            }
        }
        return new Page<>(events, total);
    }

    boolean remove(long id) throws SQLException {
        List<Long> files = sql.list("SELECT DISTINCT original_id AS id FROM message WHERE event_id = ?", Row::id, id);
        sql.update("DELETE FROM event WHERE id = ?", id);
        for (long file : files) {
            sql.update(
                    "DELETE FROM original WHERE id = ? AND NOT EXISTS (SELECT 1 FROM message WHERE original_id = ?)",
                    file,
                    file);
        }
        return !files.isEmpty();
    }
}
