package io.nearpass.formats.rows;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows as a JSON array, with one object on each line. */
final class JsonRows<R> extends RowWriter<R> {
    private final JsonFactory factory =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    private final List<Column<R>> columns;
    private String separator = "\n";

    JsonRows(List<Column<R>> columns, Writer out) {
        super(out);
        this.columns = columns;
    }

    @Override
    void begin() throws IOException {
        out.write('[');
    }

    @Override
    void write(R row) throws IOException {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = factory.createGenerator(line)) {
            json.writeStartObject();
            for (Column<R> column : columns) {
                json.writeFieldName(column.name());
                write(json, column.value(row).orElse(null));
            }
            json.writeEndObject();
        }
        out.write(separator + line);
        separator = ",\n";
    }

    @Override
    void end() throws IOException {
        out.write("\n]\n");
    }

    private static void write(JsonGenerator json, @Nullable Object cell) throws IOException {
        if (cell instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (cell instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(field.getKey().toString());
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else {
            json.writeObject(cell);
        }
    }
}
