package io.nearpass.formats.internal.csv;

import de.siegmar.fastcsv.reader.CsvReader;
import io.nearpass.api.InputException;
import io.nearpass.formats.internal.input.Limits;
import io.nearpass.formats.internal.input.Text;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Reads chosen columns of a table, whose header may stand below a title and shows which separator is in use. */
public final class CsvTable {
    private static final String SEPARATORS = ",;\t|";
    private static final int MAX_TITLE_LINES = 200;

    private final Text text;
    private final char separator;
    private final CsvReader.CsvReaderBuilder grammar;

    private CsvTable(Text text, char separator) {
        this.text = text;
        this.separator = separator;
        grammar = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraCharsAfterClosingQuote(true)
                .skipEmptyLines(false);
    }

    /** Hands on each row that is not blank, a comment or the header again. Name the columns in lower case. */
    public static void read(Text text, List<String> columns, Consumer<CsvRow> rows) {
        List<String> missing = columns;
        for (String line = text.readLine(); !line.isEmpty() && text.line() < MAX_TITLE_LINES; line = text.readLine()) {
            for (int i = 0; i < SEPARATORS.length(); i++) {
                CsvTable table = new CsvTable(text, SEPARATORS.charAt(i));
                List<String> header = names(table.cells(line));
                List<String> absent = columns.stream()
                        .filter(column -> !header.contains(column))
                        .toList();
                if (absent.isEmpty()) {
                    table.readRows(header, columns, rows);
                    return;
                }
                missing = absent.size() < missing.size() ? absent : missing;
            }
        }
        throw new InputException(
                "csv.column", text.name(), 0, "the header has no column " + String.join(", ", missing));
    }

    private static List<String> names(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_'))
                .toList();
    }

    private void readRows(List<String> header, List<String> columns, Consumer<CsvRow> rows) {
        for (String column : columns) {
            if (header.indexOf(column) != header.lastIndexOf(column)) {
                throw new InputException(
                        "csv.column", text.name(), 0, "the header has the column " + column + " twice");
            }
        }
        boolean any = false;
        int number = text.line();
        for (String line = text.readLine(); !line.isEmpty(); number = text.line(), line = text.readLine()) {
            List<String> cells = isRemark(line) ? List.of() : cells(wholeRow(line, number));
            if (!cells.stream().allMatch(String::isEmpty) && !names(cells).equals(header)) {
                rows.accept(new CsvRow(text.name(), number, separator, header, columns, cells));
                any = true;
            }
        }
        if (!any) {
            throw new InputException("input.empty", text.name(), 0, "the table has a header but no rows");
        }
    }

    /** A comment, or the fence around a table that was pasted from a chat. A cell such as #N/A is neither. */
    private boolean isRemark(String line) {
        return (line.startsWith("#") || line.startsWith("```")) && line.indexOf(separator) < 0;
    }

    /** Adds lines while a quoted cell is open. The library would let one swallow the rest of the file unseen. */
    private String wholeRow(String line, int number) {
        StringBuilder row = new StringBuilder(line);
        boolean open = endsInQuotes(line, false);
        while (open) {
            String next = text.readLine();
            if (next.isEmpty() || row.append(next).length() > Limits.LINE_LENGTH) {
                throw new InputException(
                        "csv.quote",
                        text.name(),
                        number,
                        "a quote is never closed, so no row from here on can be read");
            }
            open = endsInQuotes(next, true);
        }
        return row.toString();
    }

    private boolean endsInQuotes(String line, boolean startsInQuotes) {
        boolean open = startsInQuotes;
        boolean mayOpen = true;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"' && (open || mayOpen)) {
                open = !open;
                mayOpen = true;
            } else {
                mayOpen = c == separator;
            }
        }
        return open;
    }

    private List<String> cells(String row) {
        return grammar.ofSingleCsvRecord(row).getFields().stream()
                .map(CsvTable::bare)
                .toList();
    }

    /** After a space, a quote is part of the cell to the library. */
    private static String bare(String cell) {
        String bare = cell.strip();
        return bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"")
                ? bare.substring(1, bare.length() - 1).strip()
                : bare;
    }
}
