package io.nearpass.views.rows;

import io.nearpass.api.Finding;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.risk.Forecast;
import io.nearpass.formats.UtcTime;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A message's forecast, as it is written. */
public record ForecastRow(ConjunctionMessage message, Assessment assessment, Forecast forecast) {
    /** Writes rows in a format. As a table each is a short report. */
    public static void write(List<ForecastRow> rows, Format format, UtcTime time, Writer out) {
        if (format != Format.TABLE) {
            format.write(layout(time), rows, out);
            return;
        }
        Report report = new Report(out);
        for (int i = 0; i < rows.size(); i++) {
            if (i > 0) {
                report.heading("-".repeat(100));
            }
            rows.get(i).describe(report);
        }
    }

    /** Returns how these rows are written as CSV and JSON. */
    public static Layout<ForecastRow> layout(UtcTime time) {
        List<Column<Forecast.Cell>> cell = List.of(
                Column.of("present_scale", Forecast.Cell::presentScale),
                Column.of("future_scale", Forecast.Cell::futureScale),
                Column.of("confidence", Forecast.Cell::confidence));
        List<Column<ForecastRow>> columns = new ArrayList<>(List.of(Column.of("source", row -> row.message.source())));
        columns.addAll(ResultColumns.within(
                new ResultColumns(time).geometry(), row -> Optional.of(row.assessment.conjunction())));
        columns.addAll(ResultColumns.within(ResultColumns.pc(), row -> Optional.of(row.assessment)));
        columns.addAll(ResultColumns.within(ResultColumns.plane(), row -> Optional.of(row.forecast.present())));
        columns.addAll(List.of(
                Column.of("threshold", row -> row.forecast.threshold()),
                Column.of("confidence", row -> row.forecast.confidence()),
                Column.of("future_sigma_minor_m", row -> row.forecast.future().minorSigma()),
                Column.of("future_sigma_major_m", row -> row.forecast.future().majorSigma()),
                Column.of(
                        "future_angle_deg",
                        row -> Math.toDegrees(row.forecast.future().angle())),
                Column.of("widest_scale", row -> row.forecast.widestScale()),
                Column.of("safe_scale", row -> row.forecast.safeScale()),
                Column.nested("grid", row -> Column.records(cell, row.forecast.grid()))));
        return ResultColumns.withFindings(columns, row -> row.findings().toList());
    }

    private Stream<Finding> findings() {
        return Stream.concat(assessment.findings().stream(), forecast.findings().stream())
                .distinct();
    }

    private void describe(Report out) {
        Forecast.Ellipse future = forecast.future();
        out.line(
                "%s and %s: the Pc after the next update will be below %.0e with a confidence of %.1f %%.",
                message.primary().object(),
                message.secondary().object(),
                forecast.threshold(),
                100 * forecast.confidence());
        out.line(
                "It is now %.1e. The sigmas are taken to go from %.1f by %.1f m to %.1f by %.1f m.",
                assessment.pcOrMaximum(),
                forecast.present().majorSigma(),
                forecast.present().minorSigma(),
                future.majorSigma(),
                future.minorSigma());
        out.line("With future sigmas over %.3g times those, no miss could reach the threshold.", forecast.safeScale());
        out.heading("Confidence in %, by factor on the present sigmas (down) and on the future ones (across)");
        out.grid(
                forecast.grid(),
                (int) Math.round(Math.sqrt(forecast.grid().size())),
                Column.of("", Forecast.Cell::presentScale).shown("factor", "%.2f"),
                cell -> String.format(Locale.ROOT, "%.2f", cell.futureScale()),
                cell -> String.format(Locale.ROOT, "%4.0f", 100 * cell.confidence()));
        out.findings(findings());
    }
}
