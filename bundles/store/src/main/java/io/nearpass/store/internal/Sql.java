package io.nearpass.store.internal;

import io.nearpass.api.store.PageRequest;
import io.nearpass.formats.UtcTime;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** Statements on one connection, with our types as their arguments. Not safe across threads. */
final class Sql {
    /** Turns the present row into a value. */
    @FunctionalInterface
    interface Mapper<T> {
        T map(Row row) throws SQLException;
    }

    private final Connection connection;
    private final UtcTime time;

    Sql(Connection connection, UtcTime time) {
        this.connection = connection;
        this.time = time;
    }

    <T> List<T> list(String query, Mapper<T> mapper, Object... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query);
                ResultSet rows = bound(statement, arguments).executeQuery()) {
            List<T> values = new ArrayList<>();
            for (Row row = new Row(rows, time); rows.next(); ) {
                values.add(mapper.map(row));
            }
            return values;
        }
    }

    <T> Optional<T> first(String query, Mapper<T> mapper, Object... arguments) throws SQLException {
        return list(query, mapper, arguments).stream().findFirst();
    }

    /** Counts the rows of a query that begins at its FROM. */
    long count(String from, Object... arguments) throws SQLException {
        return list("SELECT COUNT(*) AS n " + from, row -> row.whole("n"), arguments)
                .get(0);
    }

    /** Returns part of the rows of an ordered query. */
    <T> List<T> slice(String query, PageRequest slice, Mapper<T> mapper, Object... arguments) throws SQLException {
        return list(
                query + " OFFSET " + slice.offset() + " ROWS FETCH FIRST " + slice.limit() + " ROWS ONLY",
                mapper,
                arguments);
    }

    int update(String change, Object... arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(change)) {
            return bound(statement, arguments).executeUpdate();
        }
    }

    /** Adds a row to a table that is given with its columns, and returns its id. */
    long insert(String table, Object... values) throws SQLException {
        String marks = String.join(", ", Collections.nCopies(values.length, "?"));
        try (PreparedStatement statement =
                connection.prepareStatement("INSERT INTO " + table + " VALUES (" + marks + ")", new String[] {"id"})) {
            bound(statement, values).executeUpdate();
            try (ResultSet keys = statement.getGeneratedKeys()) {
                keys.next();
                return keys.getLong(1);
            }
        }
    }

    /** Returns a user's text as it is searched for in a value in lower case. */
    static String needle(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    private PreparedStatement bound(PreparedStatement statement, Object[] arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, plain(arguments[i]));
        }
        return statement;
    }

    private @Nullable Object plain(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? plain(optional.get()) : null;
        }
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        if (value instanceof List<?> lines) {
            return lines.stream()
                    .map(line -> line.toString().replaceAll("\\R", " "))
                    .collect(Collectors.joining("\n"));
        }
        if (value instanceof AbsoluteDate date) {
            return time.format(date);
        }
        if (value instanceof Instant instant) {
            return time.format(instant);
        }
        return value instanceof Enum<?> constant ? constant.name() : value;
    }
}
