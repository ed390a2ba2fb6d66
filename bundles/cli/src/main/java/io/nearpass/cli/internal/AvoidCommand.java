package io.nearpass.cli.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.avoidance.AvoidancePlan;
import io.nearpass.api.avoidance.AvoidanceRequest;
import io.nearpass.api.avoidance.AvoidanceService;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.formats.OrbitWriter;
import io.nearpass.views.rows.PlanRows;
import io.nearpass.views.rows.ResultColumns;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Find the least burn that removes one satellite's conjunctions, or judge a burn of your own.",
        sortOptions = false,
        footer = "%nExample:%n  nearpass avoid examples/messages/crossing.cdm --write-opm burn.opm")
final class AvoidCommand implements Action {
    /** How long the written trajectory goes on after the burn, s. */
    private static final double OEM_SPAN = 7 * Constants.JULIAN_DAY;

    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Messages; - for standard input.")
    private List<String> inputs = List.of();

    @Mixin
    private final BurnOptions burns = new BurnOptions();

    @Option(
            names = "--catalog",
            paramLabel = "FILE",
            arity = "1..*",
            description = "Screen the new path against these.")
    private List<String> catalogs = List.of();

    @Option(names = "--volume", paramLabel = "SHAPE", description = "As for screen. Default: ellipsoid:2,25,25.")
    private @Nullable String volume;

    @Option(names = "--grid", paramLabel = "TIMESxSIZES", description = "Size of the trade space. Default: 24x9.")
    private String grid = "24x9";

    @Option(names = "--trade-space", description = "Print the trade space as rows, in place of the plan.")
    private boolean cellsOnly;

    @Option(names = "--write-opm", paramLabel = "FILE", description = "Write the burn as an OPM.")
    private @Nullable String opm;

    @Option(names = "--write-oem", paramLabel = "FILE", description = "Write the week after it as an OEM.")
    private @Nullable String oem;

    @Mixin
    private final RiskOptions risk = new RiskOptions();

    @Mixin
    private final PropagationOptions propagation = new PropagationOptions();

    @Mixin
    private final FormatOption format = new FormatOption();

    @Override
    public void run(Session session) {
        AssessmentOptions options = propagation.applyTo(risk.checked(session), session);
        List<ConjunctionMessage> messages = new Inputs(session).messages(inputs);
        if (session.exitCode() != Session.DONE) {
            session.fail("no verdict is given, since what could not be read may change it");
            return;
        }
        List<OrbitData> catalog = new Inputs(session).orbits(catalogs);
        if (messages.isEmpty() || (catalog.isEmpty() && !catalogs.isEmpty())) {
            return;
        }
        AvoidanceRequest.Builder request = AvoidanceRequest.builder(messages)
                .catalog(catalog)
                .assessment(options.toBuilder()
                        .input(propagation.models(session, catalog, AbsoluteDate.FUTURE_INFINITY))
                        .build());
        AvoidancePlan plan = plan(session, UsageException.check(() -> completed(request, session)));
        PlanRows rows = new PlanRows(session.time());
        if (cellsOnly) {
            format.write(rows.cells(), plan.tradeSpace(), session);
        } else {
            rows.write(plan, format.chosen(), session.terminal().out());
        }
        if (plan.departure().isPresent()) {
            writeFiles(session, plan.departure().get(), List.of(rows.sentence(plan)), options);
        } else if (opm != null || oem != null) {
            session.terminal().report("there is no burn, so no file is written");
        }
    }

    private AvoidanceRequest completed(AvoidanceRequest.Builder request, Session session) {
        if (!grid.matches("\\d{1,6}[xX]\\d{1,6}")) {
            throw new UsageException(
                    "--grid takes the numbers of times and of sizes, such as 100x100, not '" + grid + "'");
        }
        String[] size = grid.split("[xX]", -1);
        request.tradeSpace(Integer.parseInt(size[0]), Integer.parseInt(size[1]));
        Optional.ofNullable(volume).map(VolumeOptions::parse).ifPresent(request::volume);
        burns.applyTo(request, session);
        return request.build();
    }

    private static AvoidancePlan plan(Session session, AvoidanceRequest request) {
        try {
            return session.service(AvoidanceService.class).plan(request, Monitor.NONE);
        } catch (NearpassException e) {
            throw e.key().equals(AvoidanceService.IMPOSSIBLE)
                    ? new UsageException(e.toFinding().message())
                    : e;
        }
    }

    private void writeFiles(Session session, ObjectState departure, List<String> verdict, AssessmentOptions options) {
        OrbitWriter writer = new OrbitWriter(session.data());
        if (opm != null) {
            OutputFile.write(session, opm, writer.opm(departure, verdict));
        }
        if (oem != null) {
            Trajectory path = session.engine().propagate(departure, TimeSpan.of(departure.epoch(), OEM_SPAN), options);
            List<Finding> doubts = path.findings().stream()
                    .filter(f -> f.severity() != Finding.Severity.NOTE)
                    .toList();
            doubts.forEach(doubt -> session.terminal().report("warning: " + oem + ": " + doubt.message()));
            OutputFile.write(
                    session,
                    oem,
                    writer.oem(
                            path,
                            Stream.concat(verdict.stream(), doubts.stream().map(ResultColumns::remark))
                                    .toList()));
        }
    }
}
