package io.nearpass.cli.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.formats.CdmReader;
import io.nearpass.formats.ReadListener;
import io.nearpass.formats.Source;
import io.nearpass.views.rows.AssessmentRow;
import io.nearpass.views.rows.RowWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Give the Pc of conjunction data messages (CDM).",
        sortOptions = false,
        footer = "%nExample:%n  nearpass assess examples/messages --fail-above 1e-4")
final class AssessCommand implements Action {
    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Messages; - for standard input.")
    private List<String> inputs = List.of();

    @Mixin
    private final RiskOptions risk = new RiskOptions();

    @Option(
            names = "--fail-above",
            paramLabel = "PC",
            converter = Positive.class,
            description = "Exit with 3 if a Pc reaches this, or the maximum Pc where there is no Pc.")
    private double limit = Double.POSITIVE_INFINITY;

    @Mixin
    private final FormatOption format = new FormatOption();

    @Override
    public void run(Session session) {
        if (limit > 1 && Double.isFinite(limit)) {
            throw new UsageException("--fail-above takes a probability, which is at most 1");
        }
        AssessmentOptions options = risk.checked(session);
        RowWriter<AssessmentRow> rows = format.open(AssessmentRow.layout(session.time()), session);
        CdmReader reader = new CdmReader(session.data());
        List<Source> sources = inputs.stream().map(session.terminal()::source).toList();
        try (InOrder<AssessmentRow> work = new InOrder<>(rows)) {
            ReadListener<ConjunctionMessage> listener = session.reading(
                    message -> work.add(() -> assess(session, message, options)),
                    error -> work.add(() -> AssessmentRow.failed(error.source(), error)));
            sources.forEach(source -> reader.read(source, listener));
            work.finish();
        }
        rows.finish();
    }

    private AssessmentRow assess(Session session, ConjunctionMessage message, AssessmentOptions options) {
        AssessmentRow row;
        try {
            Assessment assessment = session.engine().assess(message, options);
            if (assessment.reaches(limit)) {
                session.limitMet();
            }
            row = AssessmentRow.of(message, assessment);
        } catch (NearpassException e) {
            row = AssessmentRow.failed(message.source(), e);
        }
        row.error().ifPresent(error -> session.fail(message.source() + ": " + error));
        return row;
    }
}
