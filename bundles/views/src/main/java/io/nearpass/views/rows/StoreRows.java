package io.nearpass.views.rows;

import io.nearpass.api.ProviderId;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.store.Intake;
import io.nearpass.api.store.Job;
import io.nearpass.api.store.ScreeningOrder;
import io.nearpass.api.store.StoredApproach;
import io.nearpass.api.store.StoredEvent;
import io.nearpass.api.store.StoredMessage;
import io.nearpass.api.store.StoredObject;
import io.nearpass.api.store.StoredResult;
import io.nearpass.formats.UtcTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** How the store's contents are written. */
public final class StoreRows {
    private static final double HOUR = 3600;

    private final UtcTime time;

    /** Creates the rows, with times in the given form. */
    public StoreRows(UtcTime time) {
        this.time = time;
    }

    /** Returns how events are written: each with the fields of its newest message. */
    public Layout<StoredEvent> events() {
        List<Column<StoredEvent>> columns = new ArrayList<>(List.of(
                Column.of("id", StoredEvent::id),
                Column.of("messages", StoredEvent::messages),
                Column.of("trend", StoredEvent::trend)));
        columns.addAll(ResultColumns.within(messages().columns(), event -> Optional.of(event.latest())));
        return Layout.of(columns);
    }

    /** Returns how messages are written: each with its latest result. */
    public Layout<StoredMessage> messages() {
        List<Column<StoredMessage>> columns = new ArrayList<>(List.of(
                Column.of("message_id", StoredMessage::id),
                Column.of("source", StoredMessage::source),
                Column.of("received", message -> time.format(message.received())),
                Column.of("created", message -> message.created().map(time::format))));
        columns.addAll(pair(StoredMessage::primary, StoredMessage::secondary));
        columns.addAll(List.of(
                Column.of("tca", message -> time.format(message.tca())),
                Column.of("miss_distance_m", StoredMessage::missDistance),
                Column.of("relative_speed_mps", StoredMessage::relativeSpeed)));
        columns.addAll(ResultColumns.within(results().columns(), message -> Optional.of(message.result())));
        return Layout.of(columns);
    }

    /** Returns how results are written. */
    public Layout<StoredResult> results() {
        List<Column<StoredResult>> columns = new ArrayList<>(List.of(
                Column.of("assessed", result -> time.format(result.made())),
                Column.of("level", StoredResult::level),
                Column.of("pc", StoredResult::pc),
                Column.of("max_pc", StoredResult::maximumPc),
                Column.of("warnings", StoredResult::warnings),
                Column.of("error", StoredResult::error)));
        for (ProviderKind kind : List.of(ProviderKind.ESTIMATOR, ProviderKind.COVARIANCE, ProviderKind.CORRELATION)) {
            columns.addAll(ResultColumns.within(
                    List.of(
                            Column.of(kind.label(), ProviderId::id),
                            Column.of(kind.label() + "_bundle", ProviderId::bundle),
                            Column.of(kind.label() + "_version", ProviderId::version)),
                    result -> Optional.ofNullable(result.providers().get(kind))));
        }
        return Layout.of(columns);
    }

    /** Returns how the outcome of an upload is written. */
    public Layout<Intake> intakes() {
        return Layout.of(List.of(
                Column.of("added", Intake::added),
                Column.of("duplicates", Intake::duplicates),
                Column.of("events", Intake::events),
                Column.of("errors", Intake::errors),
                Column.of("warnings", Intake::warnings)));
    }

    /** Returns how jobs are written. */
    public Layout<Job> jobs() {
        List<Column<Job>> columns = new ArrayList<>(List.of(
                Column.of("id", Job::id),
                Column.of("kind", job -> job.screening().isPresent() ? "screening" : "reassessment"),
                Column.of("state", Job::state),
                Column.of("due", job -> time.format(job.due())),
                Column.of("progress", Job::progress),
                Column.of("count", Job::count),
                Column.of("remarks", Job::remarks)));
        columns.addAll(ResultColumns.within(
                List.of(
                        Column.<ScreeningOrder>of(
                                "start", order -> order.start().map(time::format)),
                        Column.<ScreeningOrder>of("hours", order -> order.duration() / HOUR),
                        Column.<ScreeningOrder>of("distance_km", order -> order.distance() / 1000),
                        Column.of("primaries", ScreeningOrder::primaries),
                        Column.of("detector", ScreeningOrder::detector),
                        Column.of("covariance", ScreeningOrder::covariance),
                        Column.<ScreeningOrder>of(
                                "every_hours", order -> order.every().map(every -> every.toSeconds() / HOUR))),
                Job::screening));
        return Layout.of(columns);
    }

    /** Returns how a job's approaches are written. */
    public Layout<StoredApproach> approaches() {
        List<Column<StoredApproach>> columns =
                new ArrayList<>(pair(StoredApproach::primary, StoredApproach::secondary));
        columns.addAll(List.of(
                Column.of("tca", row -> time.format(row.tca())),
                Column.of("miss_distance_m", row -> row.rtnMiss().getNorm()),
                Column.of("radial_m", row -> row.rtnMiss().getX()),
                Column.of("in_track_m", row -> row.rtnMiss().getY()),
                Column.of("cross_track_m", row -> row.rtnMiss().getZ()),
                Column.of("relative_speed_mps", StoredApproach::relativeSpeed),
                Column.of("pc", StoredApproach::pc)));
        columns.addAll(ResultColumns.within(ResultColumns.maximum(), row -> Optional.of(row.maximumPc())));
        return Layout.of(columns);
    }

    /** Returns how objects with element sets are written. */
    public Layout<StoredObject> objects() {
        List<Column<StoredObject>> columns = new ArrayList<>(ResultColumns.identity(StoredObject::object));
        columns.addAll(List.of(
                Column.of("sets", StoredObject::sets),
                Column.of("first_epoch", row -> time.format(row.epochs().start())),
                Column.of("last_epoch", row -> time.format(row.epochs().end()))));
        return Layout.of(columns);
    }

    private static <R> List<Column<R>> pair(Function<R, SpaceObject> primary, Function<R, SpaceObject> secondary) {
        return List.of(
                Column.of("primary_id", primary),
                Column.of("primary_name", primary.andThen(SpaceObject::name)),
                Column.of("secondary_id", secondary),
                Column.of("secondary_name", secondary.andThen(SpaceObject::name)));
    }
}
