package io.nearpass.cli.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.formats.PlaneCaseReader;
import io.nearpass.formats.ReadListener;
import io.nearpass.views.rows.Column;
import io.nearpass.views.rows.Layout;
import io.nearpass.views.rows.ResultColumns;
import io.nearpass.views.rows.RowWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Give the Pc of encounter planes, one for each row of a CSV file.",
        sortOptions = false,
        footer = "%nExample:%n  nearpass pc --plane-cases examples/plane-cases.csv --estimator disc")
final class PcCommand implements Action {
    @Option(
            names = "--plane-cases",
            paramLabel = "FILE",
            required = true,
            description = "CSV with miss_minor_m, miss_major_m, sigma_minor_m, sigma_major_m and hbr_m.")
    private String input = "";

    @Option(names = "--estimator", paramLabel = "ID", description = "Pc estimator; see 'nearpass providers'.")
    private @Nullable String estimator;

    @Mixin
    private final FormatOption format = new FormatOption();

    private long count;

    private record Row(long number, Optional<Assessment> assessment, Optional<String> error) {}

    @Override
    public void run(Session session) {
        AssessmentOptions options = estimator == null
                ? AssessmentOptions.DEFAULT
                : AssessmentOptions.builder().estimator(estimator).build();
        session.engine().check(options);
        RowWriter<Row> rows = format.open(layout(), session);
        ReadListener<EncounterPlane> listener = session.reading(
                plane -> {
                    Assessment assessment = session.engine().assess(Conjunction.ofPlane(plane), options);
                    Row row = new Row(
                            ++count, Optional.of(assessment), assessment.error().map(Finding::message));
                    row.error().ifPresent(error -> session.fail(input + ": row " + row.number() + ": " + error));
                    rows.accept(row);
                },
                error -> {
                    if (error.line() > 0) {
                        rows.accept(new Row(++count, Optional.empty(), Optional.of(error.reason())));
                    }
                });
        new PlaneCaseReader().read(session.terminal().source(input), listener);
        rows.finish();
    }

    private static Layout<Row> layout() {
        List<Column<Row>> columns =
                new ArrayList<>(List.of(Column.of("row", Row::number).shown("row")));
        columns.addAll(ResultColumns.within(ResultColumns.pc(), Row::assessment));
        columns.addAll(ResultColumns.within(
                ResultColumns.maximum(), row -> row.assessment().map(Assessment::maximumPc)));
        columns.addAll(ResultColumns.within(ResultColumns.verdict(), Row::assessment));
        columns.add(Column.of("error", Row::error));
        return new Layout<>(
                columns, row -> row.assessment().map(ResultColumns::remarks).orElse(List.of()));
    }
}
