package io.nearpass.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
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
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    /** Returns the names of a model's fields in the file's order, each with the way to its number, text or numbers. */
    public Map<String, Function<ErrorModel, Object>> fields() {
        UtcTime time = new UtcTime(context);
        Map<String, Function<ErrorModel, Object>> fields = new LinkedHashMap<>();
        fields.put(VERSION_KEY, model -> VERSION);
        fields.put(
                "object_id",
                model -> model.object().catalogNumber().stream()
                        .<Object>mapToObj(number -> number)
                        .findAny()
                        .orElse(model.object().id()));
        fields.put("object_name", model -> model.object().name());
        fields.put("first_epoch", model -> time.format(model.history().start()));
        fields.put("last_epoch", model -> time.format(model.history().end()));
        fields.put("sets", ErrorModel::sets);
        fields.put("span_s", ErrorModel::span);
        addSeries(fields, "in_track", ErrorModel::inTrack);
        addSeries(fields, "normal", ErrorModel::normal);
        addSeries(fields, "cross_track", ErrorModel::crossTrack);
        return fields;
    }

    private static void addSeries(
            Map<String, Function<ErrorModel, Object>> fields, String axis, Function<ErrorModel, PoissonSeries> series) {
        fields.put(axis + "_harmonics", series.andThen(PoissonSeries::harmonics));
        fields.put(axis + "_floor_m", series.andThen(PoissonSeries::floor));
        fields.put(axis + "_coefficients_m", series.andThen(PoissonSeries::coefficients));
    }

    /** Writes models, and leaves the destination open. A failure is thrown as {@link UncheckedIOException}. */
    public void write(List<ErrorModel> models, Writer out) {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build();
        try (JsonGenerator json = factory.createGenerator(out).setRootValueSeparator(new SerializedString(",\n"))) {
            json.writeRaw("[\n");
            for (ErrorModel model : models) {
                json.writeStartObject();
                for (Map.Entry<String, Function<ErrorModel, Object>> field : fields().entrySet()) {
                    json.writeFieldName(field.getKey());
                    write(json, field.getValue().apply(model));
                }
                json.writeEndObject();
            }
            json.writeRaw("\n]\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof List<?> numbers) {
            json.writeArray(numbers.stream().mapToDouble(Double.class::cast).toArray(), 0, numbers.size());
        } else {
            json.writeObject(value);
        }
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
