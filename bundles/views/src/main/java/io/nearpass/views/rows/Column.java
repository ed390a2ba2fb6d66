package io.nearpass.views.rows;

import io.nearpass.api.orbit.SpaceObject;
import java.util.Formatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * One field of a row. Its value is a text, a number, a truth value, a list of texts, or absent. In JSON it
 * may also be made of lists and maps of these. Immutable.
 *
 * @param <R> the kind of row
 */
public final class Column<R> {
    private final String name;
    private final Function<R, Optional<?>> value;
    private final String heading;
    private final Function<Object, String> display;

    private final boolean nested;

    private Column(
            String name,
            Function<R, Optional<?>> value,
            String heading,
            Function<Object, String> display,
            boolean nested) {
        this.nested = nested;
        this.name = name;
        this.value = value;
        this.heading = heading;
        this.display = display;
    }

    /** Returns a column for CSV and JSON. An {@link Optional} or {@link OptionalDouble} value may be empty. */
    public static <R> Column<R> of(String name, Function<R, ?> value) {
        return new Column<>(name, row -> unwrap(value.apply(row)), "", String::valueOf, false);
    }

    /** Returns a column of lists and maps, which only JSON carries. */
    public static <R> Column<R> nested(String name, Function<R, ?> value) {
        return new Column<>(name, row -> unwrap(value.apply(row)), "", String::valueOf, true);
    }

    /** Returns a list of rows as the value of a nested column. */
    public static <R> List<Map<String, Object>> records(List<Column<R>> columns, List<R> rows) {
        return rows.stream().map(row -> record(columns, row)).toList();
    }

    /** Returns one row as the value of a nested column. Absent values are left out. */
    public static <R> Map<String, Object> record(List<Column<R>> columns, R row) {
        Map<String, Object> fields = new LinkedHashMap<>();
        columns.forEach(column -> column.value(row).ifPresent(cell -> fields.put(column.name, cell)));
        return fields;
    }

    /** Returns this column, shown in tables too. */
    public Column<R> shown(String tableHeading) {
        return shown(tableHeading, String::valueOf);
    }

    /** Returns this column, shown in tables too with a {@link Formatter} pattern such as {@code %.1f}. */
    public Column<R> shown(String tableHeading, String pattern) {
        return shown(tableHeading, cell -> String.format(Locale.ROOT, pattern, cell));
    }

    /** Returns this column, shown in tables too in the given way. */
    public Column<R> shown(String tableHeading, Function<Object, String> how) {
        return new Column<>(name, value, tableHeading, how, nested);
    }

    /** Returns this column for rows that may hold one of its rows. */
    public <S> Column<S> within(Function<S, Optional<R>> part) {
        return new Column<>(name, row -> part.apply(row).flatMap(value), heading, display, nested);
    }

    /** Returns the name in CSV and JSON. */
    public String name() {
        return name;
    }

    boolean isNested() {
        return nested;
    }

    String heading() {
        return heading;
    }

    Optional<?> value(R row) {
        return value.apply(row);
    }

    String display(Object cell) {
        return display.apply(cell);
    }

    private static Optional<?> unwrap(Object cell) {
        if (cell instanceof Optional<?> optional) {
            return optional.flatMap(Column::unwrap);
        }
        if (cell instanceof OptionalDouble number) {
            return number.isPresent() ? unwrap(number.getAsDouble()) : Optional.empty();
        }
        if (cell instanceof Enum<?> constant) {
            return Optional.of(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        if (cell instanceof SpaceObject object) {
            OptionalLong number = object.catalogNumber();
            return number.isPresent() ? Optional.of(number.getAsLong()) : Optional.of(object.id());
        }
        return cell instanceof Double number && !Double.isFinite(number) ? Optional.empty() : Optional.of(cell);
    }
}
