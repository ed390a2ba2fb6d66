package io.nearpass.cli.internal;

import io.nearpass.views.rows.Format;
import io.nearpass.views.rows.Layout;
import io.nearpass.views.rows.RowWriter;
import java.util.List;
import picocli.CommandLine.Option;

/** The choice of output, for every command that prints rows. */
final class FormatOption {
    @Option(names = "--format", paramLabel = "table|csv|json", description = "Form of the output. Default: table.")
    private Format format = Format.TABLE;

    Format chosen() {
        return format;
    }

    <R> RowWriter<R> open(Layout<R> layout, Session session) {
        return format.open(layout, session.terminal().out());
    }

    <R> void write(Layout<R> layout, List<R> rows, Session session) {
        format.write(layout, rows, session.terminal().out());
    }
}
