package io.nearpass.cli.internal;

import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.risk.EventReport;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.api.risk.RiskService;
import io.nearpass.views.rows.ExplanationRows;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Explain the risk in conjunction data messages: can it be trusted, and what does it depend on?",
            "Messages of one event become a trend, and a satellite's events give its total Pc."
        },
        sortOptions = false,
        footer = "%nExample:%n  nearpass explain examples/messages/crossing.cdm")
final class ExplainCommand implements Action {
    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Messages; - for standard input.")
    private List<String> inputs = List.of();

    @Mixin
    private final RiskOptions risk = new RiskOptions();

    @Option(names = "--closed-form", description = "Use Chen's closed forms, which need a small radius.")
    private boolean closedForm;

    @Mixin
    private final FormatOption format = new FormatOption();

    @Override
    public void run(Session session) {
        AssessmentOptions options = risk.checked(session);
        List<EventReport> events = session.service(RiskService.class)
                .explain(
                        new Inputs(session).messages(inputs),
                        options,
                        closedForm ? PlaneIntegral.FIRST_TERM : PlaneIntegral.EXACT);
        ExplanationRows.write(
                events, format.chosen(), session.time(), session.terminal().out());
        session.failWithoutPc(events);
    }
}
