package io.nearpass.cli.internal;

import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.formats.CdmReader;
import io.nearpass.views.rows.ComparisonRows;
import io.nearpass.views.rows.RowWriter;
import java.util.Map;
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
        RowWriter<Map.Entry<String, Assessment>> rows = format.open(ComparisonRows.layout(), session);
        new CdmReader(session.data()).read(session.terminal().source(input), session.reading(message -> {
            Map<String, Assessment> all = session.engine().compare(message, options);
            all.entrySet().forEach(rows);
            if (all.values().stream().allMatch(assessment -> assessment.pc().isEmpty())) {
                session.fail(message.source() + ": no estimator gives a Pc");
            }
        }));
        rows.finish();
    }
}
