package io.nearpass.views.rows;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;

/** Rows as CSV. */
final class CsvRows<R> extends RowWriter<R> {
    private final List<Column<R>> columns;
    private final CsvWriter csv;

    CsvRows(List<Column<R>> columns, Writer out) {
        super(out);
        this.columns = columns.stream().filter(column -> !column.isNested()).toList();
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    }

    @Override
    void begin() {
        csv.writeRecord(columns.stream().map(Column::name).toList());
    }

    @Override
    void write(R row) {
        String[] cells = new String[columns.size()];
        Arrays.setAll(cells, i -> columns.get(i).value(row).map(CsvRows::cell).orElse(""));
        csv.writeRecord(cells);
    }

    private static String cell(Object value) {
        return value instanceof Number ? value.toString() : PlainText.cell(text(value));
    }
}
