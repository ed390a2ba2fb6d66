package io.nearpass.formats;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.history.ErrorModel;
import io.nearpass.api.history.PoissonSeries;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.formats.internal.input.Content;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Measure;
import io.nearpass.formats.internal.ndm.Message;
import io.nearpass.formats.internal.ndm.Messages;
import io.nearpass.formats.internal.ndm.Section;
import io.nearpass.formats.rows.Column;
import io.nearpass.formats.rows.Format;
import io.nearpass.formats.rows.Layout;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.orekit.data.DataContext;
import org.orekit.time.TimeScale;

/**
 * The file of fitted error models: a JSON array in which each model states the version of its format. Safe across
 * threads.
 */
public final class ErrorModelFile {
    private static final int VERSION = 1;
    private static final String VERSION_KEY = "nearpass_error_model";

    private final DataContext context;

    /** Takes the leap seconds from a context. */
    public ErrorModelFile(DataContext context) {
        this.context = context;
    }

    /** Returns the fields of a model, as the file has them. */
    public List<Column<ErrorModel>> columns() {
        UtcTime time = new UtcTime(context);
        List<Column<ErrorModel>> columns = new ArrayList<>(List.of(
                Column.of(VERSION_KEY, model -> VERSION),
                Column.of("object_id", ErrorModel::object),
                Column.of("object_name", model -> model.object().name()),
                Column.of("first_epoch", model -> time.format(model.history().start())),
                Column.of("last_epoch", model -> time.format(model.history().end())),
                Column.of("sets", ErrorModel::sets),
                Column.of("span_s", ErrorModel::span)));
        addSeries(columns, "in_track", ErrorModel::inTrack);
        addSeries(columns, "normal", ErrorModel::normal);
        addSeries(columns, "cross_track", ErrorModel::crossTrack);
        return columns;
    }

    private static void addSeries(
            List<Column<ErrorModel>> columns, String axis, Function<ErrorModel, PoissonSeries> series) {
        columns.add(Column.of(axis + "_harmonics", series.andThen(PoissonSeries::harmonics)));
        columns.add(Column.of(axis + "_floor_m", series.andThen(PoissonSeries::floor)));
        columns.add(Column.of(axis + "_coefficients_m", series.andThen(PoissonSeries::coefficients)));
    }

    /** Writes models, and leaves the destination open. */
    public void write(List<ErrorModel> models, Writer out) {
        Format.JSON.write(Layout.of(columns()), models, out);
    }

    /** Reads every model of a source. A bad one is reported, and costs no other. */
    public void read(Source source, ReadListener<ErrorModel> listener) {
        source.read(
                Content.ERROR_MODELS,
                (text, sink) -> Messages.split(
                        text,
                        "MODEL",
                        VERSION_KEY.toUpperCase(Locale.ROOT),
                        step -> sink.offer(() -> model(step.get()))),
                listener);
    }

    private ErrorModel model(Message message) {
        Section model = new Section(message.source(), message.line(), "the model");
        message.fields().forEach(model::add);
        Field version = model.require(VERSION_KEY.toUpperCase(Locale.ROOT));
        if (version.count() != VERSION) {
            throw version.unexpected("model.version", "version " + VERSION + "; a later one needs a later Nearpass");
        }
        TimeScale utc = context.getTimeScales().getUTC();
        try {
            return new ErrorModel(
                    new SpaceObject(
                            model.require("OBJECT_ID").text(),
                            model.find("OBJECT_NAME").map(Field::text).orElse(""),
                            ""),
                    new TimeSpan(
                            model.require("FIRST_EPOCH").date(utc),
                            model.require("LAST_EPOCH").date(utc)),
                    model.require("SETS").count(),
                    model.require("SPAN_S").number(Measure.SECOND),
                    series(model, "IN_TRACK"),
                    series(model, "NORMAL"),
                    series(model, "CROSS_TRACK"));
        } catch (IllegalArgumentException e) {
            throw model.error("model.invalid", String.valueOf(e.getMessage()));
        }
    }

    private static PoissonSeries series(Section model, String axis) {
        return new PoissonSeries(
                model.require(axis + "_HARMONICS").count(),
                Arrays.stream(model.require(axis + "_COEFFICIENTS_M").numbers(Measure.M))
                        .boxed()
                        .toList(),
                model.require(axis + "_FLOOR_M").number(Measure.M));
    }
}
