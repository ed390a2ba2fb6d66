package io.nearpass.cli.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.risk.Forecast;
import io.nearpass.api.risk.ForecastOptions;
import io.nearpass.api.risk.RiskService;
import io.nearpass.views.rows.ForecastRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Give the confidence that the Pc will be below a threshold after the next update.",
        sortOptions = false,
        footer = "%nExample:%n  nearpass forecast examples/messages/crossing.cdm --scale 0.3")
final class ForecastCommand implements Action {
    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Messages; - for standard input.")
    private List<String> inputs = List.of();

    @Option(names = "--threshold", paramLabel = "PC", converter = Positive.class, description = "Default: 1e-4.")
    private double threshold = ForecastOptions.DEFAULT.threshold();

    @Option(
            names = "--scale",
            paramLabel = "K",
            converter = Positive.class,
            description = "The future sigmas as a factor on the present ones. Default: 0.5.")
    private @Nullable Double scale;

    @Option(
            names = "--sigmas-m",
            paramLabel = "MAJOR,MINOR",
            split = ",",
            hideParamSyntax = true,
            converter = Positive.class,
            description = "Or the future sigmas in the encounter plane.")
    private List<Double> sigmas = List.of();

    @Option(
            names = "--angle-deg",
            paramLabel = "A",
            description = "Their turn from the present axes, towards the miss.")
    private double angle;

    @Mixin
    private final RiskOptions risk = new RiskOptions();

    @Mixin
    private final FormatOption format = new FormatOption();

    @Override
    public void run(Session session) {
        ForecastOptions future = UsageException.check(this::options);
        AssessmentOptions options = risk.checked(session);
        RiskService service = session.service(RiskService.class);
        List<ForecastRow> rows = new ArrayList<>();
        for (ConjunctionMessage message : new Inputs(session).messages(inputs)) {
            Assessment assessment = session.engine().assess(message, options);
            try {
                rows.add(new ForecastRow(message, assessment, service.forecast(assessment.conjunction(), future)));
            } catch (NearpassException e) {
                session.fail(String.format(
                        Locale.ROOT,
                        "%s: no forecast: %s; its maximum Pc is %.1e",
                        message.source(),
                        assessment.error().orElse(e.toFinding()).message(),
                        assessment.maximumPc().value()));
            }
        }
        ForecastRow.write(
                rows, format.chosen(), session.time(), session.terminal().out());
    }

    private ForecastOptions options() {
        ForecastOptions options = ForecastOptions.DEFAULT.withThreshold(threshold);
        if (sigmas.isEmpty() && angle == 0) {
            return scale == null ? options : options.withScale(scale);
        }
        if (scale != null || sigmas.isEmpty() || sigmas.size() > 2) {
            throw new UsageException(
                    "give --scale, or else --sigmas-m with one or two numbers and perhaps --angle-deg");
        }
        return options.withFuture(
                new Forecast.Ellipse(sigmas.get(sigmas.size() - 1), sigmas.get(0), Math.toRadians(angle)));
    }
}
