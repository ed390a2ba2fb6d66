package io.nearpass.views.rows;

import io.nearpass.api.Finding;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.risk.EventReport;
import io.nearpass.api.risk.Explanation;
import io.nearpass.api.risk.Geometry;
import io.nearpass.api.risk.PlaneAnalysis;
import io.nearpass.api.risk.QualityCheck;
import io.nearpass.formats.UtcTime;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How explained events are written: one row for each, whose curves and lists only JSON carries. */
public final class ExplanationRows {
    static final List<Column<PlaneAnalysis.Sensitivity>> SENSITIVITY = List.of(
            Column.of("input", PlaneAnalysis.Sensitivity::input).shown("input"),
            Column.of("value", PlaneAnalysis.Sensitivity::value).shown("m or rad", "%.4g"),
            Column.of("s1", PlaneAnalysis.Sensitivity::absolute).shown("S1", "%.2e"),
            Column.of("s2", PlaneAnalysis.Sensitivity::relative).shown("S2", "%.3f"));

    static final List<Column<PlaneAnalysis.WorstCase>> MAXIMUM = List.of(
            Column.of("free", PlaneAnalysis.WorstCase::freedom).shown("left open"),
            Column.of("pc", PlaneAnalysis.WorstCase::pc).shown("Pc", ResultColumns.PROBABILITY),
            Column.of("sigma_minor_m", PlaneAnalysis.WorstCase::minorSigma).shown("minor sigma m", "%.1f"),
            Column.of("sigma_major_m", PlaneAnalysis.WorstCase::majorSigma).shown("major sigma m", "%.1f"));

    private static final List<Column<QualityCheck>> CHECK = List.of(
            Column.of("object_id", QualityCheck::object),
            Column.of("check", QualityCheck::key),
            Column.of("status", QualityCheck::status),
            Column.of("detail", QualityCheck::detail));

    private ExplanationRows() {}

    /** Writes events in a format. As a table each is a short report. */
    public static void write(List<EventReport> events, Format format, UtcTime time, Writer out) {
        if (format == Format.TABLE) {
            new ExplanationText(new Report(out), time).write(events);
        } else {
            format.write(layout(time), events, out);
        }
    }

    /** Returns the columns of an assessment, and then those of its explanation and its event. */
    public static Layout<EventReport> layout(UtcTime time) {
        List<Column<EventReport>> columns =
                new ArrayList<>(ResultColumns.within(columns(time), event -> Optional.of(event.latest())));
        columns.addAll(List.of(
                Column.of("messages", event -> event.updates().size()),
                Column.of("trend", EventReport::trend),
                Column.nested("updates", event -> Column.records(updates(time), event.updates())),
                Column.of("primary_events", event -> event.total().events()),
                Column.of("primary_events_without_pc", event -> event.total().withoutPc()),
                Column.of("primary_total_pc", event -> event.total().pc())));
        return Layout.of(columns);
    }

    /** Returns the columns of one message's explanation. */
    public static List<Column<Explanation>> columns(UtcTime time) {
        List<Column<Explanation>> columns = new ArrayList<>(ResultColumns.within(
                AssessmentRow.layout(time).columns(), e -> Optional.of(AssessmentRow.of(e.message(), e.assessment()))));
        columns.add(Column.of("summary", e -> String.join(" ", e.summary())));
        columns.addAll(ResultColumns.within(geometry(), e -> Optional.of(e.geometry())));
        columns.addAll(ResultColumns.within(plane(), Explanation::plane));
        columns.addAll(List.of(
                Column.of("f_value", e -> e.fValue().value()),
                Column.of("f_risk", e -> e.fValue().risk()),
                Column.of("f_quality", e -> e.fValue().quality()),
                Column.nested("f_risk_weights", e -> e.fValue().riskWeights().values()),
                Column.of("f_risk_consistency", e -> e.fValue().riskWeights().consistencyRatio()),
                Column.nested(
                        "f_quality_weights", e -> e.fValue().qualityWeights().values()),
                Column.of(
                        "f_quality_consistency",
                        e -> e.fValue().qualityWeights().consistencyRatio()),
                Column.nested("quality", e -> Column.records(CHECK, e.quality())),
                Column.of(
                        "analysis_warnings",
                        e -> e.findings().stream().map(Finding::message).toList())));
        return columns;
    }

    static List<Column<EventReport.Update>> updates(UtcTime time) {
        return List.of(
                Column.of("source", update -> update.message().source()),
                Column.<EventReport.Update>of(
                                "created",
                                update -> update.message().creationDate().map(time::format))
                        .shown("created (UTC)", cell -> cell.toString().substring(0, 19)),
                new ResultColumns(time)
                        .time(
                                "tca",
                                "TCA (UTC)",
                                update -> update.assessment().conjunction().tca()),
                Column.<EventReport.Update>of(
                                "miss_distance_m",
                                update -> update.assessment().conjunction().missDistance())
                        .shown("miss m", "%.1f"),
                Column.<EventReport.Update>of(
                                "pc", update -> update.assessment().pc().map(PcEstimate::value))
                        .shown("Pc", ResultColumns.PROBABILITY),
                Column.<EventReport.Update>of(
                                "level", update -> update.assessment().level())
                        .shown("level"));
    }

    private static List<Column<Geometry>> geometry() {
        return List.of(
                Column.of("radial_m", g -> g.rtnMiss().getX()),
                Column.of("in_track_m", g -> g.rtnMiss().getY()),
                Column.of("cross_track_m", g -> g.rtnMiss().getZ()),
                Column.of("normal_m", g -> g.ntwMiss().getX()),
                Column.of("tangential_m", g -> g.ntwMiss().getY()),
                Column.of("velocity_angle_deg", g -> Math.toDegrees(g.velocityAngle())),
                Column.of("plane_angle_deg", g -> Math.toDegrees(g.planeAngle())),
                Column.of("altitude_difference_m", Geometry::altitudeDifference),
                Column.of("time_difference_s", Geometry::timeDifference));
    }

    private static List<Column<PlaneAnalysis>> plane() {
        List<Column<PlaneAnalysis>> columns =
                new ArrayList<>(ResultColumns.within(ResultColumns.plane(), p -> Optional.of(p.plane())));
        columns.addAll(List.of(
                Column.of("diluted", PlaneAnalysis::diluted),
                Column.nested("sensitivities", p -> Column.records(SENSITIVITY, p.sensitivities())),
                Column.nested("maxima", p -> Column.records(MAXIMUM, p.maxima())),
                Column.nested("pc_by_scale", p -> curve("scale", p.byScale())),
                Column.nested("pc_by_radius", p -> curve("hbr_m", p.byRadius())),
                Column.of("alarm_threshold", p -> p.alarms().threshold()),
                Column.of("missed_alarm", p -> p.alarms().missedAtCentre()),
                Column.of("missed_alarm_worst", p -> p.alarms().missedAtWorst()),
                Column.of("false_alarm_worst", p -> p.alarms().falseAtWorst()),
                Column.of("alarm_at_miss", p -> p.alarms().alarmAtMiss())));
        return columns;
    }

    private static List<Map<String, Object>> curve(String name, List<PlaneAnalysis.Point> points) {
        return Column.records(
                List.of(Column.of(name, PlaneAnalysis.Point::x), Column.of("pc", PlaneAnalysis.Point::pc)), points);
    }
}
