package io.nearpass.cli.internal;

import io.nearpass.api.avoidance.AvoidanceService;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.risk.EventReport;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.api.risk.RiskService;
import io.nearpass.views.page.Analyses;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write the page of each event in some messages as one HTML file, which needs nothing else.",
        sortOptions = false,
        footer = "%nExample:%n  nearpass report examples/messages/crossing.cdm --output report.html")
final class ReportCommand implements Action {
    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Messages; - for standard input.")
    private List<String> inputs = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output, or on a terminal nearpass-report.html.")
    private @Nullable String output;

    @Mixin
    private final RiskOptions risk = new RiskOptions();

    @Override
    public void run(Session session) {
        AssessmentOptions options = risk.checked(session);
        RiskService risks = session.service(RiskService.class);
        List<EventReport> events = risks.explain(new Inputs(session).messages(inputs), options, PlaneIntegral.EXACT);
        if (events.isEmpty()) {
            return;
        }
        ProgressBar progress = new ProgressBar(session.terminal());
        String page = new Analyses(
                        session.data(), session.engine(), risks, session.service(AvoidanceService.class), options)
                .report(events, session.failures(), progress);
        progress.around(() -> write(session, page));
        session.failWithoutPc(events);
    }

    private void write(Session session, String page) {
        if (output != null) {
            OutputFile.write(session, output, page);
        } else if (Boolean.getBoolean("nearpass.terminal.out")) {
            session.terminal().report("writing nearpass-report.html");
            OutputFile.write(session, "nearpass-report.html", page);
        } else {
            session.terminal().print(page);
        }
    }
}
