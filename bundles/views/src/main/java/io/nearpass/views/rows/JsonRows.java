package io.nearpass.views.rows;

import java.io.IOException;
import java.io.Writer;

/** Rows as a JSON array, with one object on each line. */
final class JsonRows<R> extends RowWriter<R> {
    private final Layout<R> layout;
    private String separator = "\n";

    JsonRows(Layout<R> layout, Writer out) {
        super(out);
        this.layout = layout;
    }

    @Override
    void begin() throws IOException {
        out.write('[');
    }

    @Override
    void write(R row) throws IOException {
        out.write(separator + Json.text(layout.fields(row)));
        separator = ",\n";
    }

    @Override
    void end() throws IOException {
        out.write("\n]\n");
    }
}
