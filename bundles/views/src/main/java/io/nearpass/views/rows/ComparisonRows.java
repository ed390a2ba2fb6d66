package io.nearpass.views.rows;

import io.nearpass.api.Finding;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.pc.PcEstimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How one message's assessments by several estimators are written. */
public final class ComparisonRows {
    private ComparisonRows() {}

    /** Returns the layout, for rows of an estimator's id and its assessment. */
    public static Layout<Map.Entry<String, Assessment>> layout() {
        List<Column<Assessment>> result = new ArrayList<>(ResultColumns.pc());
        result.add(Column.of("level", Assessment::level).shown("level"));
        result.add(Column.<Assessment>of("valid", a -> a.pc().map(PcEstimate::valid))
                .shown("valid", v -> v.equals(true) ? "yes" : "no"));
        result.add(Column.of("remark", ComparisonRows::remark).shown("remark"));
        List<Column<Map.Entry<String, Assessment>>> columns = new ArrayList<>();
        columns.add(Column.<Map.Entry<String, Assessment>>of("estimator", Map.Entry::getKey)
                .shown("estimator"));
        columns.addAll(ResultColumns.within(result, row -> Optional.of(row.getValue())));
        return Layout.of(columns);
    }

    /** Returns the one thing that matters most of what sets this estimator's result apart. */
    private static Optional<String> remark(Assessment assessment) {
        return assessment
                .error()
                .map(Finding::message)
                .or(assessment::reason)
                .or(() -> assessment.pc().stream()
                        .flatMap(pc -> pc.findings().stream())
                        .max(Comparator.comparing(Finding::severity))
                        .map(Finding::message));
    }
}
