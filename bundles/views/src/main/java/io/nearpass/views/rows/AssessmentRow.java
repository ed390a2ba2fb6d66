package io.nearpass.views.rows;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.RiskLevel;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.formats.UtcTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What became of one message: its assessment, or why it has none.
 *
 * @param statedPc the originator's own Pc
 * @param error why there is no Pc
 */
public record AssessmentRow(
        String source, Optional<Assessment> assessment, OptionalDouble statedPc, Optional<String> error) {
    /** Returns the row of an assessed message. */
    public static AssessmentRow of(ConjunctionMessage message, Assessment assessment) {
        return new AssessmentRow(
                message.source(),
                Optional.of(assessment),
                message.statedPc(),
                assessment.error().map(Finding::message));
    }

    /** Returns the row of input that could not be assessed. */
    public static AssessmentRow failed(String source, NearpassException cause) {
        return new AssessmentRow(
                source,
                Optional.empty(),
                OptionalDouble.empty(),
                Optional.of(cause.toFinding().message()));
    }

    /** Returns how these rows are written. */
    public static Layout<AssessmentRow> layout(UtcTime time) {
        List<Column<AssessmentRow>> columns = new ArrayList<>();
        columns.add(Column.of("source", AssessmentRow::source));
        columns.addAll(ResultColumns.within(new ResultColumns(time).geometry(), AssessmentRow::conjunction));
        columns.addAll(ResultColumns.within(ResultColumns.pc(), AssessmentRow::assessment));
        columns.addAll(ResultColumns.within(ResultColumns.maximum(), row -> row.assessment.map(Assessment::maximumPc)));
        columns.addAll(ResultColumns.within(ResultColumns.verdict(), AssessmentRow::assessment));
        columns.replaceAll(column -> column.name().equals("level") ? level() : column);
        columns.add(Column.of("error", AssessmentRow::error));
        columns.add(Column.of("plane_pc", Assessment::planePc)
                .shown("plane Pc", ResultColumns.PROBABILITY)
                .within(AssessmentRow::assessment));
        columns.add(Column.of("message_pc", AssessmentRow::statedPc).shown("stated Pc", ResultColumns.PROBABILITY));
        columns.addAll(ResultColumns.within(ResultColumns.evidence(), AssessmentRow::assessment));
        columns.add(Column.of(
                "primary_name",
                row -> row.conjunction().map(c -> c.primary().object().name())));
        columns.add(Column.of(
                "secondary_name",
                row -> row.conjunction().map(c -> c.secondary().object().name())));
        columns.addAll(ResultColumns.within(ResultColumns.provenance(), AssessmentRow::assessment));
        return new Layout<>(columns, AssessmentRow::remarks);
    }

    /** Input that could not be read has a level too. */
    private static Column<AssessmentRow> level() {
        return Column.<AssessmentRow>of(
                        "level", row -> row.assessment.map(Assessment::level).orElse(RiskLevel.UNKNOWN))
                .shown("level");
    }

    private Optional<Conjunction> conjunction() {
        return assessment.map(Assessment::conjunction);
    }

    private List<String> remarks() {
        return assessment.map(ResultColumns::remarks).orElse(List.of("not assessed: " + source));
    }
}
