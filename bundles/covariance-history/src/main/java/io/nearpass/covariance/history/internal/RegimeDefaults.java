package io.nearpass.covariance.history.internal;

import static java.util.Objects.requireNonNull;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.history.ErrorModel;
import io.nearpass.api.history.PoissonSeries;
import io.nearpass.api.orbit.SpaceObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;

/** The models for objects without a history: the output of {@code covariance fit --by-regime --format csv}. */
final class RegimeDefaults {
    private final Map<String, ErrorModel> byLabel = new HashMap<>();

    RegimeDefaults() {
        try (BufferedReader table = new BufferedReader(new InputStreamReader(
                requireNonNull(RegimeDefaults.class.getResourceAsStream("regimes.csv")), StandardCharsets.UTF_8))) {
            List<String> header = cells(requireNonNull(table.readLine()));
            table.lines().map(RegimeDefaults::cells).forEach(row -> add(column -> row.get(header.indexOf(column))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<ErrorModel> of(Regime regime) {
        return Optional.ofNullable(byLabel.get(regime.label()));
    }

    private static List<String> cells(String line) {
        return List.of(line.replace("'", "").split(",", -1));
    }

    private void add(UnaryOperator<String> cell) {
        if (!cell.apply("sets").isEmpty()) {
            // A regime has no epochs of its own against which a set could be stale.
            TimeSpan always = new TimeSpan(AbsoluteDate.PAST_INFINITY, AbsoluteDate.FUTURE_INFINITY);
            byLabel.put(
                    cell.apply("object_id"),
                    new ErrorModel(
                            SpaceObject.of(cell.apply("object_id")),
                            always,
                            Integer.parseInt(cell.apply("sets")),
                            Double.parseDouble(cell.apply("span_s")),
                            series(cell, "in_track"),
                            series(cell, "normal"),
                            series(cell, "cross_track")));
        }
    }

    private static PoissonSeries series(UnaryOperator<String> cell, String axis) {
        return new PoissonSeries(
                Integer.parseInt(cell.apply(axis + "_harmonics")),
                Stream.of(cell.apply(axis + "_coefficients_m").split(";", -1))
                        .map(Double::valueOf)
                        .toList(),
                Double.parseDouble(cell.apply(axis + "_floor_m")));
    }
}
