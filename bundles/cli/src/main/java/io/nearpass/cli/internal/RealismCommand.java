package io.nearpass.cli.internal;

import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.history.HistoryService;
import io.nearpass.api.history.RealismCheck;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.views.rows.CovarianceRows;
import java.util.List;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "realism",
        description = {
            "Test whether covariances describe the real errors.",
            "By default the first half of each history is fitted, and judged by the second."
        },
        sortOptions = false,
        footer = "%nExample:%n  nearpass covariance realism examples/history.tle")
final class RealismCommand implements Action {
    @Parameters(
            paramLabel = "FILE|DIR",
            arity = "1..*",
            description = "Element sets or, with --truth, past predictions (OPM, VCM, OEM).")
    private List<String> inputs = List.of();

    @Option(
            names = "--days",
            paramLabel = "D",
            converter = Positive.class,
            description = "The longest prediction to judge; with --truth, the only one. Default: 3.")
    private double days = 3;

    @Option(names = "--truth", paramLabel = "FILE", description = "Definitive ephemeris of the predicted object.")
    private List<String> truth = List.of();

    @Mixin
    private final CovarianceOptions covariance = new CovarianceOptions();

    @Mixin
    private final PropagationOptions propagation = new PropagationOptions();

    @Mixin
    private final FormatOption format = new FormatOption();

    @Override
    public void run(Session session) {
        double span = WindowOptions.seconds(days * Constants.JULIAN_DAY);
        AssessmentOptions options = propagation.applyTo(covariance.options(), session);
        HistoryService service = session.service(HistoryService.class);
        List<RealismCheck> checks;
        if (!truth.isEmpty()) {
            Inputs files = new Inputs(session);
            checks = service.judge(
                    files.orbits(inputs),
                    files.orbits(truth),
                    span,
                    options.toBuilder()
                            .input(propagation.models(session, List.of(), AbsoluteDate.FUTURE_INFINITY))
                            .build());
            checks.forEach(check -> check.findings().stream()
                    .filter(finding -> finding.key().equals(HistoryService.LEFT_OUT))
                    .forEach(finding -> session.fail("object " + check.object() + ": " + finding.message())));
        } else if (covariance.isSet() || propagation.isSet()) {
            throw new UsageException("options of propagated covariances need --truth");
        } else {
            List<ElementSet> sets = new Inputs(session).elementSets(inputs);
            checks = propagation.wantsCovariance()
                    ? service.judge(sets, propagation.models(session, List.of(), AbsoluteDate.FUTURE_INFINITY), span)
                    : service.crossValidate(sets, span);
        }
        format.write(CovarianceRows.realism(), checks, session);
        if (checks.stream().allMatch(check -> check.realism().isEmpty())) {
            session.fail("no object could be judged");
        }
    }
}
