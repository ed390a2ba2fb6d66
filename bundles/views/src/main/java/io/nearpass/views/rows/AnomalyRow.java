package io.nearpass.views.rows;

import io.nearpass.api.anomaly.Anomaly;
import io.nearpass.api.anomaly.AnomalyReport;
import io.nearpass.api.anomaly.Detectability;
import io.nearpass.formats.UtcTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orekit.utils.Constants;

/** One event in an object's history, as it is written. */
public record AnomalyRow(AnomalyReport report, Anomaly anomaly) {
    /** The chance of a missed alarm for which the smallest detectable change is given. */
    private static final double MISSED = 0.05;

    /** Returns the rows of a report: its manoeuvres, or all its events. */
    public static List<AnomalyRow> of(AnomalyReport report, boolean all) {
        return report.detection().anomalies().stream()
                .filter(anomaly -> all || anomaly.isManoeuvre())
                .map(anomaly -> new AnomalyRow(report, anomaly))
                .toList();
    }

    /** Returns how these rows are written. */
    public static Layout<AnomalyRow> layout(UtcTime time) {
        ResultColumns shared = new ResultColumns(time);
        List<Column<AnomalyRow>> columns = new ArrayList<>(ResultColumns.identity(row -> row.report.object()));
        columns.addAll(ResultColumns.within(
                List.of(
                        shared.time("time", "", Anomaly::time)
                                .shown("time (UTC)", text -> text.toString().substring(0, 16)),
                        Column.of("kind", Anomaly::kind).shown("kind"),
                        Column.of("score", Anomaly::score).shown("score", "%.1f"),
                        shared.<Anomaly>time(
                                "epoch_before", "", anomaly -> anomaly.bracket().start()),
                        shared.<Anomaly>time(
                                "epoch_after", "", anomaly -> anomaly.bracket().end()),
                        Column.of("delta_a_m", Anomaly::deltaSemiMajorAxis).shown("delta a m", "%.1f"),
                        Column.<Anomaly>of("delta_i_deg", anomaly -> Math.toDegrees(anomaly.deltaInclination()))
                                .shown("delta i deg", "%.4f"),
                        Column.<Anomaly>of(
                                        "delta_v_mps",
                                        anomaly -> Optional.of(anomaly)
                                                .filter(Anomaly::isManoeuvre)
                                                .map(Anomaly::deltaV))
                                .shown("delta-v m/s", "%.4f")),
                row -> Optional.of(row.anomaly)));
        columns.add(Column.of("method", row -> row.report.detector().id()));
        return Layout.of(columns);
    }

    /** Returns how reports are written with one row for each object: what was found, and what could have been. */
    public static Layout<AnomalyReport> summaries(UtcTime time) {
        ResultColumns shared = new ResultColumns(time);
        List<Column<AnomalyReport>> columns = new ArrayList<>(ResultColumns.identity(AnomalyReport::object));
        columns.addAll(List.of(
                Column.of("sets", AnomalyReport::sets).shown("sets"),
                shared.time("first_epoch", "", report -> report.history().start()),
                shared.time("last_epoch", "", report -> report.history().end()),
                Column.<AnomalyReport>of("days", report -> report.history().duration() / Constants.JULIAN_DAY)
                        .shown("days", "%.1f"),
                Column.<AnomalyReport>of(
                                "manoeuvres",
                                report -> Optional.of(report)
                                        .filter(AnomalyReport::judged)
                                        .map(r -> of(r, false).size()))
                        .shown("manoeuvres"),
                Column.of("method", report -> report.detector().id())));
        columns.addAll(ResultColumns.within(
                List.of(
                        Column.of("threshold", Detectability::threshold),
                        Column.of("false_alarm", Detectability::falseAlarm).shown("false alarm", "%.1e"),
                        Column.<Detectability>of("missed_alarm", known -> MISSED),
                        Column.<Detectability>of(
                                        "smallest_delta_a_m", d -> d.smallestStep(MISSED) * d.semiMajorAxisSigma())
                                .shown("least a m", "%.1f"),
                        Column.<Detectability>of(
                                        "smallest_delta_i_deg",
                                        d -> Math.toDegrees(d.smallestStep(MISSED) * d.inclinationSigma()))
                                .shown("least i deg", "%.4f")),
                report -> report.detection().detectability()));
        return ResultColumns.withFindings(columns, report -> report.detection().findings());
    }
}
