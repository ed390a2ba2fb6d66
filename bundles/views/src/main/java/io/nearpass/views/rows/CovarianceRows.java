package io.nearpass.views.rows;

import io.nearpass.api.ProviderId;
import io.nearpass.api.engine.Prediction;
import io.nearpass.api.history.ErrorModel;
import io.nearpass.api.history.HistoryFit;
import io.nearpass.api.history.PoissonSeries;
import io.nearpass.api.history.Realism;
import io.nearpass.api.history.RealismCheck;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.formats.ErrorModelFile;
import io.nearpass.formats.UtcTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orekit.utils.Constants;

/** How fitted models, their realism and propagated covariances are written. */
public final class CovarianceRows {
    private static final List<String> AXES = List.of("radial", "in_track", "cross_track");

    private CovarianceRows() {}

    /** Returns the layout of fits: the sigmas after a day, around the orbit, and then all that the model file has. */
    public static Layout<HistoryFit> fits(ErrorModelFile file) {
        List<Column<HistoryFit>> columns = new ArrayList<>(ResultColumns.identity(HistoryFit::object));
        List<Column<ErrorModel>> model = new ArrayList<>(List.of(
                Column.of("sets", ErrorModel::sets).shown("sets"),
                Column.<ErrorModel>of("span_days", m -> m.span() / Constants.JULIAN_DAY)
                        .shown("span days", "%.1f"),
                afterADay("in_track", ErrorModel::inTrack),
                afterADay("normal", ErrorModel::normal),
                afterADay("cross_track", ErrorModel::crossTrack)));
        file.fields().entrySet().stream()
                .filter(field -> !field.getKey().matches("object_.*|sets"))
                .forEach(field -> model.add(Column.of(field.getKey(), field.getValue())));
        columns.addAll(ResultColumns.within(model, HistoryFit::model));
        return ResultColumns.withFindings(columns, HistoryFit::findings);
    }

    private static Column<ErrorModel> afterADay(String axis, Function<ErrorModel, PoissonSeries> series) {
        int points = 12;
        return Column.<ErrorModel>of(
                        "sigma_" + axis + "_1d_m",
                        model -> IntStream.range(0, points)
                                .mapToDouble(
                                        i -> series.apply(model).at(Constants.JULIAN_DAY, 2 * Math.PI * i / points))
                                .average())
                .shown(axis.replace('_', '-') + " m", "%.1f");
    }

    /** Returns the layout of realism checks. */
    public static Layout<RealismCheck> realism() {
        Function<Object, String> percent = share -> String.format(Locale.ROOT, "%.1f", 100 * (Double) share);
        List<Column<RealismCheck>> columns = new ArrayList<>(ResultColumns.identity(RealismCheck::object));
        columns.addAll(ResultColumns.within(
                List.of(
                        Column.of("residuals", Realism::residuals).shown("residuals"),
                        Column.of("within_1", Realism::withinOne).shown("% in 1", percent),
                        Column.of("within_2", Realism::withinTwo).shown("% in 2", percent),
                        Column.of("within_3", Realism::withinThree).shown("% in 3", percent),
                        Column.of("ks_distance", Realism::distance).shown("KS gap", "%.3f"),
                        Column.of("p_value", Realism::pValue).shown("p", "%.3f"),
                        Column.of("scale", Realism::scale).shown("scale", "%.2f"),
                        Column.of("process_noise_mps2", Realism::processNoise).shown("noise m/s2", "%.1e")),
                RealismCheck::realism));
        return ResultColumns.withFindings(columns, RealismCheck::findings);
    }

    /** Returns the layout of predictions, each with its object. */
    public static Layout<Map.Entry<SpaceObject, Prediction>> predictions(UtcTime time) {
        List<Column<ObjectState>> state = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            int axis = i;
            state.add(Column.of("xyz".charAt(i) + "_m", s -> s.position().toArray()[axis]));
            state.add(
                    Column.of("v" + "xyz".charAt(i) + "_mps", s -> s.velocity().toArray()[axis]));
            state.add(Column.<ObjectState>of(
                            "sigma_" + AXES.get(i) + "_m",
                            s -> s.rtnCovariance().map(c -> Math.sqrt(c.get(axis, axis))))
                    .shown(AXES.get(i).replace('_', '-') + " m", "%.1f"));
        }
        state.add(Column.nested("covariance_rtn", s -> s.rtnCovariance().map(CovarianceRows::rows)));
        List<Column<Map.Entry<SpaceObject, Prediction>>> columns =
                new ArrayList<>(ResultColumns.identity(Map.Entry<SpaceObject, Prediction>::getKey));
        columns.add(new ResultColumns(time)
                .time("time", "time (UTC)", row -> row.getValue().date()));
        columns.addAll(ResultColumns.within(state, row -> row.getValue().state()));
        columns.add(Column.<Map.Entry<SpaceObject, Prediction>>of(
                        "covariance", row -> row.getValue().covarianceModel().map(ProviderId::id))
                .shown("model"));
        // What holds for every time of an object is for the front to say once.
        return Layout.of(
                ResultColumns.withFindings(columns, row -> row.getValue().findings())
                        .columns());
    }

    private static List<List<Double>> rows(Covariance covariance) {
        return Stream.of(covariance.toArray())
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }
}
