package io.nearpass.cli.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.formats.CdmReader;
import io.nearpass.formats.rows.Column;
import io.nearpass.formats.rows.Layout;
import io.nearpass.formats.rows.ResultColumns;
import io.nearpass.formats.rows.RowWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Give the Pc of a message by every installed estimator.",
        sortOptions = false,
        footer = "%nExample:%n  nearpass compare examples/messages/curved.cdm --max-trials 1e6")
final class CompareCommand implements Action {
    @Parameters(paramLabel = "FILE", description = "A message; - for standard input.")
    private String input = "";

    @Mixin
    private final RiskOptions risk = new RiskOptions();

    @Mixin
    private final FormatOption format = new FormatOption();

    @Override
    public void run(Session session) {
        AssessmentOptions options = risk.checked(session);
        if (options.estimator().isPresent()) {
            throw new UsageException("compare runs every estimator; use assess for one");
        }
        RowWriter<Map.Entry<String, Assessment>> rows = format.open(layout(), session);
        new CdmReader(session.data()).read(session.terminal().source(input), session.reading(message -> {
            Map<String, Assessment> all = session.engine().compare(message, options);
            all.entrySet().forEach(rows);
            if (all.values().stream().allMatch(assessment -> assessment.pc().isEmpty())) {
                session.fail(message.source() + ": no estimator gives a Pc");
            }
        }));
        rows.finish();
    }

    private static Layout<Map.Entry<String, Assessment>> layout() {
        List<Column<Assessment>> result = new ArrayList<>(ResultColumns.pc());
        result.add(Column.of("level", Assessment::level).shown("level"));
        result.add(Column.<Assessment>of("valid", a -> a.pc().map(PcEstimate::valid))
                .shown("valid", v -> v.equals(true) ? "yes" : "no"));
        result.add(Column.of("remark", CompareCommand::remark).shown("remark"));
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
