package io.nearpass.cli.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.history.HistoryService;
import io.nearpass.api.history.RealismCheck;
import io.nearpass.api.history.Residual;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.views.rows.CovarianceRows;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
            checks = againstTruth(session, service, options, span);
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

    /** Each prediction gives one residual, so that they are independent. */
    private List<RealismCheck> againstTruth(
            Session session, HistoryService service, AssessmentOptions given, double span) {
        List<OrbitData> definitive = new Inputs(session).orbits(truth);
        AssessmentOptions options = given.toBuilder()
                .input(propagation.models(session, List.of(), AbsoluteDate.FUTURE_INFINITY))
                .build();
        Map<SpaceObject, List<Residual>> residuals = new LinkedHashMap<>();
        for (OrbitData orbit : new Inputs(session).orbits(inputs)) {
            List<AbsoluteDate> date = List.of(orbit.epoch().shiftedBy(span));
            Optional<Residual> residual = definitive.stream()
                    .filter(other -> other.object().id().equals(orbit.object().id()))
                    .flatMap(other -> state(session, other, date, AssessmentOptions.DEFAULT).stream())
                    .findFirst()
                    .flatMap(real -> state(session, orbit, date, options)
                            .flatMap(predicted -> Residual.between(orbit.epoch(), predicted, real)));
            if (residual.isEmpty()) {
                session.fail("object " + orbit.object() + ": the prediction from "
                        + session.time().format(orbit.epoch()) + " has no state, covariance or truth after " + days
                        + " days");
            }
            residual.ifPresent(residuals.computeIfAbsent(orbit.object(), key -> new ArrayList<>())::add);
        }
        return residuals.entrySet().stream()
                .map(entry -> service.judge(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Optional<ObjectState> state(
            Session session, OrbitData orbit, List<AbsoluteDate> date, AssessmentOptions options) {
        try {
            return session.engine().predict(orbit, date, options).get(0).state();
        } catch (NearpassException e) {
            session.fail("object " + orbit.object() + ": " + e.getMessage());
            return Optional.empty();
        }
    }
}
