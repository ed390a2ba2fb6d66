package io.nearpass.store.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.RiskLevel;
import io.nearpass.api.store.StoredEvent;
import io.nearpass.formats.UtcTime;
import io.nearpass.views.rows.Column;
import io.nearpass.views.rows.Json;
import io.nearpass.views.rows.Layout;
import io.nearpass.views.rows.StoreRows;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Posts each change of an event's level, in order and until it is taken. What waits is kept with the change itself. */
@Component(service = Webhook.class, configurationPid = IntakeConfig.PID, immediate = true)
@Designate(ocd = IntakeConfig.class)
public final class Webhook {
    private static final Duration IDLE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);
    private static final int TIMEOUT_MILLISECONDS = 10_000;

    private final Database database;
    private final Routine routine;
    private volatile String url;
    private volatile Instant retry = Instant.MIN;
    private Duration pause = IDLE;
    private String failure = "";

    private record Notification(long id, String body) {}

    @Activate
    public Webhook(IntakeConfig config, @Reference Database database) {
        this.database = database;
        url = config.webhook_url().strip();
        routine = new Routine("webhook", database);
        routine.repeat(this::deliver, IDLE);
    }

    @Modified
    void modified(IntakeConfig config) {
        url = config.webhook_url().strip();
        retry = Instant.MIN;
    }

    @Deactivate
    void stop() {
        routine.stop();
    }

    /**
     * Queues a change within its transaction, and returns whether it is news. A new event counts as having been green.
     */
    boolean queue(Sql sql, EventTable.Change change) throws SQLException {
        RiskLevel level = change.event().latest().result().level();
        if (url.isEmpty() || change.before().orElse(RiskLevel.GREEN) == level) {
            return false;
        }
        Layout<StoredEvent> events = new StoreRows(new UtcTime(database.data())).events();
        Layout<EventTable.Change> body = Layout.of(List.of(
                Column.of("type", each -> "level-changed"),
                Column.of("previous_level", EventTable.Change::before),
                Column.of("level", each -> level),
                Column.nested("event", each -> events.fields(each.event()))));
        sql.insert("notification (body)", Json.text(body.fields(change)));
        return true;
    }

    /** Tells that an event lives on as part of another, so that a receiver keeps no alarm for it. */
    void queueMerger(Sql sql, long gone, long into) throws SQLException {
        if (!url.isEmpty()) {
            sql.insert(
                    "notification (body)",
                    Json.text(new TreeMap<>(Map.of("type", "merged", "event_id", gone, "into_event_id", into))));
        }
    }

    private Duration deliver() {
        if (url.isEmpty()) {
            return IDLE;
        }
        if (!url.matches("(?i)https?://\\S+")) {
            throw new NearpassException("config.invalid", "webhook.url must begin with http:// or https://");
        }
        Optional<Notification> next = database.read(sql -> sql.first(
                "SELECT id, body FROM notification ORDER BY id FETCH FIRST 1 ROWS ONLY",
                row -> new Notification(row.id(), row.text("body"))));
        if (next.isEmpty()) {
            return IDLE;
        }
        if (Instant.now().isAfter(retry)) {
            failure = post(next.get());
            pause = failure.isEmpty() ? IDLE : Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
            retry = failure.isEmpty() ? Instant.MIN : Instant.now().plus(pause);
        }
        if (!failure.isEmpty()) {
            throw new NearpassException("webhook.failed", "a change of level is not yet delivered: " + failure);
        }
        database.write(sql ->
                sql.update("DELETE FROM notification WHERE id = ?", next.get().id()));
        return Duration.ZERO;
    }

    /** Returns why the receiver did not take it, or nothing. The URL may hold a secret, and is never told. */
    private String post(Notification notification) {
        try {
            HttpURLConnection call = (HttpURLConnection) URI.create(url).toURL().openConnection();
            try {
                call.setConnectTimeout(TIMEOUT_MILLISECONDS);
                call.setReadTimeout(TIMEOUT_MILLISECONDS);
                call.setInstanceFollowRedirects(false);
                call.setRequestProperty("Content-Type", "application/json");
                call.setRequestProperty("Nearpass-Delivery", Long.toString(notification.id()));
                call.setDoOutput(true);
                try (OutputStream out = call.getOutputStream()) {
                    out.write(notification.body().getBytes(StandardCharsets.UTF_8));
                }
                return call.getResponseCode() / 100 == 2 ? "" : "the receiver answers " + call.getResponseCode();
            } finally {
                call.disconnect();
            }
        } catch (IOException | IllegalArgumentException e) {
            return "the receiver cannot be reached (" + e.getClass().getSimpleName() + ")";
        }
    }
}
