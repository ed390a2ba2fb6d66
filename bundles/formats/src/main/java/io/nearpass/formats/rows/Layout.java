package io.nearpass.formats.rows;

import java.util.List;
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

    /** Returns a layout with no remarks. */
    public static <R> Layout<R> of(List<Column<R>> columns) {
        return new Layout<>(columns, row -> List.of());
    }
}
