package io.nearpass.views.rows;

import io.nearpass.api.Finding;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.ScreenedApproach;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.formats.UtcTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How screened approaches are written. */
public final class ApproachRows {
    private ApproachRows() {}

    /** Returns the layout. Tables leave out the assessment unless it is asked for. */
    public static Layout<ScreenedApproach> layout(UtcTime time, boolean assessed) {
        ResultColumns shared = new ResultColumns(time);
        List<Column<CloseApproach>> geometry = List.of(
                Column.<CloseApproach>of("primary_id", a -> a.primary().object())
                        .shown("primary"),
                Column.<CloseApproach>of("secondary_id", a -> a.secondary().object())
                        .shown("secondary"),
                shared.time("tca", "TCA (UTC)", CloseApproach::tca),
                Column.of("miss_distance_m", CloseApproach::missDistance).shown("miss m", "%.1f"),
                Column.<CloseApproach>of("radial_m", a -> a.rtnMiss().getX()).shown("radial", "%.1f"),
                Column.<CloseApproach>of("in_track_m", a -> a.rtnMiss().getY()).shown("in-track", "%.1f"),
                Column.<CloseApproach>of("cross_track_m", a -> a.rtnMiss().getZ())
                        .shown("cross-track", "%.1f"),
                Column.of("relative_speed_mps", CloseApproach::relativeSpeed).shown("speed m/s", "%.1f"));
        List<Column<ScreenedApproach>> columns =
                new ArrayList<>(ResultColumns.within(geometry, row -> Optional.of(row.approach())));
        columns.addAll(ResultColumns.within(ResultColumns.maximum(), row -> Optional.of(row.maximumPc())));
        Stream.of(ResultColumns.pc(), ResultColumns.verdict(), ResultColumns.provenance())
                .flatMap(List::stream)
                .map(column -> (assessed ? column : column.shown("")).within(ScreenedApproach::assessment))
                .forEach(columns::add);
        columns.add(Column.of(
                "error", row -> row.assessment().flatMap(Assessment::error).map(Finding::message)));
        columns.add(Column.of("hbr_m", ScreenedApproach::hardBodyRadius));
        columns.add(Column.of("entry", row -> time.format(row.approach().stay().start())));
        columns.add(Column.of("exit", row -> time.format(row.approach().stay().end())));
        columns.add(Column.of(
                "primary_name", row -> row.approach().primary().object().name()));
        columns.add(Column.of(
                "secondary_name", row -> row.approach().secondary().object().name()));
        return new Layout<>(
                columns, row -> row.assessment().map(ResultColumns::remarks).orElse(List.of()));
    }
}
