package io.nearpass.views.rows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Writes rows one at a time, and nothing before the first or {@link #finish()}. A failure to write is thrown as {@link
 * UncheckedIOException}. Not safe across threads.
 */
public abstract sealed class RowWriter<R> implements Consumer<R> permits CsvRows, JsonRows, TableRows {
    final Writer out;
    private boolean begun;

    RowWriter(Writer out) {
        this.out = out;
    }

    @Override
    public final void accept(R row) {
        try {
            beginOnce();
            write(row);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Completes the output and flushes it. */
    public final void finish() {
        try {
            beginOnce();
            end();
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void beginOnce() throws IOException {
        if (!begun) {
            begun = true;
            begin();
        }
    }

    void begin() throws IOException {}

    abstract void write(R row) throws IOException;

    void end() throws IOException {}

    /** Returns a cell as one text. */
    static String text(Object cell) {
        return cell instanceof List<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining("; "))
                : cell.toString();
    }
}
