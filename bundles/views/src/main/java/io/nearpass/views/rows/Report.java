package io.nearpass.views.rows;

import io.nearpass.api.Finding;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sentences and small tables, for people. A failure to write is thrown as {@link UncheckedIOException}. */
final class Report {
    private final Writer out;

    Report(Writer out) {
        this.out = out;
    }

    void line(String pattern, Object... values) {
        write(PlainText.line(String.format(Locale.ROOT, pattern, values)) + "\n");
    }

    void heading(String text) {
        write("\n");
        line("%s", text);
    }

    void item(String pattern, Object... values) {
        write("  ");
        line(pattern, values);
    }

    <R> void table(List<Column<R>> columns, List<R> rows) {
        StringWriter text = new StringWriter();
        Format.TABLE.write(Layout.of(columns), rows, text);
        write(text.toString().indent(2));
    }

    /** Prints rows of equal length as a table whose further columns are headed by a property of their cells. */
    <C> void grid(List<C> cells, int width, Column<C> side, Function<C, String> head, Function<C, String> text) {
        List<Column<List<C>>> columns = new ArrayList<>(List.of(side.within(row -> Optional.of(row.get(0)))));
        for (int i = 0; i < width; i++) {
            int index = i;
            columns.add(
                    Column.<List<C>>of("", row -> text.apply(row.get(index))).shown(head.apply(cells.get(i))));
        }
        table(
                columns,
                IntStream.range(0, cells.size() / width)
                        .mapToObj(i -> cells.subList(i * width, (i + 1) * width))
                        .toList());
    }

    void findings(Stream<Finding> findings) {
        List<String> lines = findings.filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .map(ResultColumns::remark)
                .distinct()
                .toList();
        if (!lines.isEmpty()) {
            write("\n");
            lines.forEach(text -> line("%s", text));
        }
    }

    private void write(String text) {
        try {
            out.write(text);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
