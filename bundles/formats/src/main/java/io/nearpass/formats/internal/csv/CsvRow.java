package io.nearpass.formats.internal.csv;

import io.nearpass.api.InputException;
import io.nearpass.formats.internal.input.Decimal;
import io.nearpass.formats.internal.input.Excerpt;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One row of a table. */
public final class CsvRow {
    /** A number such as 1,234 or 1.234, whose mark may set off either decimals or thousands. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3}){0,9}(?:(?!\\1)[.,]\\d+)?");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*+,\\d++([eE][-+]?\\d+)?");

    private final String source;
    private final int line;
    private final char separator;
    private final List<String> header;
    private final List<String> columns;
    private final List<String> cells;

    CsvRow(String source, int line, char separator, List<String> header, List<String> columns, List<String> cells) {
        this.source = source;
        this.line = line;
        this.separator = separator;
        this.header = header;
        this.columns = columns;
        this.cells = cells;
    }

    /** Returns the chosen columns as numbers, with a decimal point or a decimal comma. */
    public double[] numbers() {
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw error("csv.cells", "expected " + header.size() + " cells, found " + cells.size());
        }
        return columns.stream().mapToDouble(this::number).toArray();
    }

    /** Hands on every column's name and cell, with a point for any decimal comma. The row must be whole. */
    public void forEachCell(BiConsumer<String, String> action) {
        if (cells.size() < header.size() || cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw error("csv.cells", "expected " + header.size() + " cells, found " + cells.size());
        }
        for (int i = 0; i < header.size(); i++) {
            String cell = cells.get(i);
            boolean decimalComma =
                    cell.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(cell).matches();
            action.accept(header.get(i), decimalComma ? cell.replace(',', '.') : cell);
        }
    }

    /** Returns the name of the file. */
    public String source() {
        return source;
    }

    /** Returns the line on which the row starts. */
    public int line() {
        return line;
    }

    /** Returns an error at this row. */
    public InputException error(String key, String reason) {
        return new InputException(key, source, line, reason);
    }

    private String cell(String column) {
        int index = header.indexOf(column);
        return index < cells.size() ? cells.get(index) : "";
    }

    private double number(String column) {
        String cell = cell(column);
        if (AMBIGUOUS.matcher(cell).matches() && !marksDecimals(cell.charAt(cell.length() - 4))) {
            throw error(
                    "csv.ambiguous",
                    column + ": " + Excerpt.quoted(cell)
                            + " may have decimals or thousands; write numbers with one kind"
                            + " of decimal mark and no thousands separator");
        }
        double value = Decimal.parse(ungrouped(cell).replace(',', '.'));
        if (Double.isNaN(value)) {
            String found = cell.isEmpty() ? "nothing" : Excerpt.quoted(cell);
            throw error("csv.number", column + ": expected a number, found " + found);
        }
        return value;
    }

    private boolean marksDecimals(char mark) {
        return mark == '.' ? !showsDecimal(',') : !showsDecimal('.') && (separator == ';' || showsDecimal(','));
    }

    /** Returns whether a number in this row can only be read with this decimal mark. */
    private boolean showsDecimal(char mark) {
        return columns.stream()
                .map(this::cell)
                .anyMatch(cell ->
                        !AMBIGUOUS.matcher(cell).matches() && ungrouped(cell).indexOf(mark) >= 0);
    }

    private static String ungrouped(String cell) {
        Matcher grouped = GROUPED.matcher(cell);
        return grouped.matches() && !AMBIGUOUS.matcher(cell).matches() ? cell.replace(grouped.group(1), "") : cell;
    }
}
