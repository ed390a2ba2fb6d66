package io.nearpass.cli.internal;

import io.nearpass.api.history.ErrorModel;
import io.nearpass.api.history.HistoryFit;
import io.nearpass.api.history.HistoryService;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.formats.ErrorModelFile;
import io.nearpass.views.rows.CovarianceRows;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Fit an error model to each object's history of element sets.",
        sortOptions = false,
        footer = "%nExample:%n  nearpass covariance fit examples/history.tle --output models.json")
final class FitCommand implements Action {
    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Element sets (TLE, OMM), in any order.")
    private List<String> inputs = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the models, for 'screen --covariance-model'.")
    private @Nullable String output;

    @Option(
            names = "--days",
            paramLabel = "D",
            converter = Positive.class,
            description = "The longest prediction to fit. Default: 10.")
    private double days = HistoryService.DEFAULT_SPAN / Constants.JULIAN_DAY;

    @Option(names = "--until", paramLabel = "UTC", description = "Leave out later sets.")
    private @Nullable String until;

    @Option(names = "--by-regime", description = "Give the median model of each orbit regime instead.")
    private boolean byRegime;

    @Mixin
    private final FormatOption format = new FormatOption();

    @Override
    public void run(Session session) {
        AbsoluteDate end = until == null ? AbsoluteDate.FUTURE_INFINITY : session.time("--until", until);
        double span = WindowOptions.seconds(days * Constants.JULIAN_DAY);
        List<ElementSet> sets = new Inputs(session)
                .elementSets(inputs).stream()
                        .filter(set -> !set.epoch().isAfter(end))
                        .toList();
        HistoryService service = session.service(HistoryService.class);
        List<HistoryFit> fits = byRegime ? service.fitRegimes(sets, span) : service.fit(sets, span);
        ErrorModelFile file = new ErrorModelFile(session.data());
        format.write(CovarianceRows.fits(file), fits, session);

        List<ErrorModel> models =
                fits.stream().flatMap(fit -> fit.model().stream()).toList();
        if (models.isEmpty()) {
            session.fail("no object got a model");
        } else if (output != null) {
            StringWriter text = new StringWriter();
            file.write(models, text);
            OutputFile.write(session, output, text.toString());
        }
    }
}
