package io.nearpass.cli.internal;

import io.nearpass.api.anomaly.AnomalyOptions;
import io.nearpass.api.anomaly.AnomalyReport;
import io.nearpass.views.rows.AnomalyRow;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Find manoeuvres in histories of element sets.",
        sortOptions = false,
        footer = "%nExample:%n  nearpass anomalies examples/history.tle")
final class AnomaliesCommand implements Action {
    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Element sets (TLE, OMM), in any order.")
    private List<String> inputs = List.of();

    @Option(names = "--method", paramLabel = "ID", description = "Detector; see 'nearpass providers'.")
    private @Nullable String method;

    @Option(
            names = "--threshold",
            paramLabel = "SIGMAS",
            converter = Positive.class,
            description = "Default: the method's.")
    private @Nullable Double threshold;

    @Option(names = "--all", description = "List bad element sets and drag changes too.")
    private boolean all;

    @Option(names = "--summary", description = "Give a row for each object, with the smallest change that would show.")
    private boolean summary;

    @Mixin
    private final FormatOption format = new FormatOption();

    @Override
    public void run(Session session) {
        AnomalyOptions named = method == null ? AnomalyOptions.DEFAULT : AnomalyOptions.DEFAULT.withMethod(method);
        AnomalyOptions options = threshold == null ? named : named.withThreshold(threshold);
        List<AnomalyReport> reports = session.engine().anomalies(new Inputs(session).elementSets(inputs), options);
        if (summary) {
            format.write(AnomalyRow.summaries(session.time()), reports, session);
        } else {
            List<AnomalyRow> rows = reports.stream()
                    .flatMap(report -> AnomalyRow.of(report, all).stream())
                    .toList();
            format.write(AnomalyRow.layout(session.time()), rows, session);
            reports.forEach(
                    report -> session.warn(report.object(), report.detection().findings()));
        }
        if (reports.stream().noneMatch(AnomalyReport::judged)) {
            session.fail("no history could be judged");
        }
    }
}
