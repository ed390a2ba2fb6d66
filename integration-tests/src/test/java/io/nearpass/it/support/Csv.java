package io.nearpass.it.support;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import java.util.Map;

/** Reads a command's CSV output. */
public final class Csv {
    private Csv() {}

    /** Returns the rows, each by column name. */
    public static List<Map<String, String>> rows(String text) {
        return CsvReader.builder().ofNamedCsvRecord(text).stream()
                .map(row -> row.getFieldsAsMap())
                .toList();
    }

    /** Returns a cell as a number. */
    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
