package io.nearpass.views.rows;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * How one kind of row is written.
 *
 * @param remarks gives the lines that a table prints under a row
 */
public record Layout<R>(List<Column<R>> columns, Function<R, List<String>> remarks) {
    /** Copies the list. */
    public Layout {
        columns = List.copyOf(columns);
    }

    /** Returns a row's fields in order, as {@link Json} takes them. The map may be changed. */
    public Map<String, Object> fields(R row) {
        Map<String, Object> fields = new LinkedHashMap<>();
        columns.forEach(column -> fields.put(column.name(), column.value(row)));
        return fields;
    }

    /** Returns the fields of each of some rows. */
    public List<Map<String, Object>> fieldsOfEach(Collection<R> rows) {
        return rows.stream().map(this::fields).toList();
    }

    /** Returns a layout with no remarks. */
    public static <R> Layout<R> of(List<Column<R>> columns) {
        return new Layout<>(columns, row -> List.of());
    }
}
