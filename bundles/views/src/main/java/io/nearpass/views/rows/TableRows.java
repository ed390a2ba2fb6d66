package io.nearpass.views.rows;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Rows as an aligned table. The first rows are held back to find the widths; a later, wider cell widens its column. */
final class TableRows<R> extends RowWriter<R> {
    private static final int ROWS_TO_MEASURE = 200;

    private final List<Column<R>> columns;
    private final Function<R, List<String>> remarks;
    private final int[] widths;
    private final boolean[] numeric;
    private final List<Line> held = new ArrayList<>();
    private long rows;

    private record Line(List<String> cells, List<String> remarks) {}

    TableRows(Layout<R> layout, Writer out) {
        super(out);
        columns = layout.columns().stream().filter(c -> !c.heading().isEmpty()).toList();
        remarks = layout.remarks();
        widths = new int[columns.size()];
        numeric = new boolean[columns.size()];
    }

    @Override
    void begin() {
        hold(columns.stream().map(Column::heading).toList(), List.of());
    }

    @Override
    void write(R row) throws IOException {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column<R> column = columns.get(i);
            Optional<?> value = column.value(row);
            numeric[i] |= rows < ROWS_TO_MEASURE
                    && value.filter(Number.class::isInstance).isPresent();
            cells.add(value.map(column::display).map(PlainText::line).orElse("-"));
        }
        hold(cells, remarks.apply(row));
        if (++rows >= ROWS_TO_MEASURE) {
            end();
        }
    }

    @Override
    void end() throws IOException {
        for (Line line : held) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String cell = line.cells().get(i);
                String padding = " ".repeat(widths[i] - cell.length());
                text.append(numeric[i] ? padding + cell : cell + padding).append("  ");
            }
            out.write(text.toString().stripTrailing() + "\n");
            for (String remark : line.remarks()) {
                out.write("    " + PlainText.line(remark) + "\n");
            }
        }
        held.clear();
    }

    private void hold(List<String> cells, List<String> lines) {
        Arrays.setAll(widths, i -> Math.max(widths[i], cells.get(i).length()));
        held.add(new Line(cells, lines));
    }
}
