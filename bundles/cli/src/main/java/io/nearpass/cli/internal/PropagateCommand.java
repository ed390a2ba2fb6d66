package io.nearpass.cli.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.Prediction;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.views.rows.CovarianceRows;
import io.nearpass.views.rows.RowWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orekit.time.AbsoluteDate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "propagate",
        description = "Give an object's state (EME2000) and sigmas at later times.",
        sortOptions = false,
        footer = "%nExample:%n  nearpass covariance propagate examples/states/alpha.opm --density-sigma 0.2")
final class PropagateCommand implements Action {
    private static final int MOST_STEPS = 10_000;

    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Orbits: OPM, VCM, ephemerides or element sets.")
    private List<String> inputs = List.of();

    @Option(names = "--at", paramLabel = "UTC", description = "A time; may be repeated. Default: see --hours.")
    private List<String> times = List.of();

    @Option(
            names = "--hours",
            paramLabel = "H",
            converter = Positive.class,
            description = "How long after each orbit's epoch. Default: 24.")
    private double hours = 24;

    @Option(names = "--steps", paramLabel = "N", description = "Into how many steps that is cut. Default: 4.")
    private int steps = 4;

    @Mixin
    private final CovarianceOptions covariance = new CovarianceOptions();

    @Mixin
    private final PropagationOptions propagation = new PropagationOptions();

    @Mixin
    private final FormatOption format = new FormatOption();

    @Override
    public void run(Session session) {
        if (steps < 1 || steps > MOST_STEPS) {
            throw new UsageException("--steps must be from 1 to " + MOST_STEPS);
        }
        double span = WindowOptions.seconds(hours * 3600);
        List<AbsoluteDate> fixed =
                times.stream().map(text -> session.time("--at", text)).toList();
        AssessmentOptions.Builder options = propagation.applyTo(covariance.options(), session).toBuilder();
        List<OrbitData> orbits = new Inputs(session).orbits(inputs);
        options.input(propagation.models(session, orbits, AbsoluteDate.FUTURE_INFINITY));
        RowWriter<Map.Entry<SpaceObject, Prediction>> rows =
                format.open(CovarianceRows.predictions(session.time()), session);
        for (OrbitData orbit : orbits) {
            List<AbsoluteDate> dates = !fixed.isEmpty()
                    ? fixed
                    : IntStream.rangeClosed(0, steps)
                            .mapToObj(step -> orbit.epoch().shiftedBy(span * step / steps))
                            .toList();
            try {
                List<Prediction> predictions = session.engine().predict(orbit, dates, options.build());
                predictions.forEach(prediction -> rows.accept(Map.entry(orbit.object(), prediction)));
                List<Finding> findings = predictions.stream()
                        .flatMap(prediction -> prediction.findings().stream())
                        .distinct()
                        .toList();
                session.warn(
                        orbit.object(),
                        findings.stream()
                                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                                .toList());
                session.failIfInvalid(orbit.object(), findings);
            } catch (NearpassException e) {
                session.fail("object " + orbit.object() + ": " + e.getMessage());
            }
        }
        rows.finish();
    }
}
