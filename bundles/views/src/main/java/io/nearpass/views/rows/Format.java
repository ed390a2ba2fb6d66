package io.nearpass.views.rows;

import java.io.Writer;

/** The ways to write rows. */
public enum Format {
    /** Aligned and rounded, for people. */
    TABLE,
    /** RFC 4180 with a header, at full precision. */
    CSV,
    /** An array of objects, at full precision. */
    JSON;

    /** Returns a writer that streams rows, and leaves the destination open. */
    public <R> RowWriter<R> open(Layout<R> layout, Writer out) {
        return switch (this) {
            case TABLE -> new TableRows<>(layout, out);
            case CSV -> new CsvRows<>(layout.columns(), out);
            case JSON -> new JsonRows<>(layout, out);
        };
    }

    /** Writes all of some rows. */
    public <R> void write(Layout<R> layout, Iterable<R> rows, Writer out) {
        RowWriter<R> writer = open(layout, out);
        rows.forEach(writer);
        writer.finish();
    }
}
