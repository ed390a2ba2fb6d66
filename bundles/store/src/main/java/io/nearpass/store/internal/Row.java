package io.nearpass.store.internal;

import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.formats.UtcTime;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orekit.time.AbsoluteDate;

/** The present row of a query, in our types. */
record Row(ResultSet rows, UtcTime time) {
    String text(String column) throws SQLException {
        return rows.getString(column);
    }

    Optional<String> optionalText(String column) throws SQLException {
        return Optional.ofNullable(rows.getString(column));
    }

    List<String> lines(String column) throws SQLException {
        return text(column).lines().toList();
    }

    long whole(String column) throws SQLException {
        return rows.getLong(column);
    }

    long id() throws SQLException {
        return whole("id");
    }

    double number(String column) throws SQLException {
        return rows.getDouble(column);
    }

    OptionalDouble optionalNumber(String column) throws SQLException {
        double value = rows.getDouble(column);
        return rows.wasNull() ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    AbsoluteDate date(String column) throws SQLException {
        return optionalDate(column).orElseThrow();
    }

    Optional<AbsoluteDate> optionalDate(String column) throws SQLException {
        return optionalText(column).flatMap(time::parse);
    }

    Instant instant(String column) throws SQLException {
        return Instant.parse(text(column));
    }

    /** Returns the object in the columns of a role: primary or secondary. */
    SpaceObject object(String role) throws SQLException {
        return new SpaceObject(text(role + "_id"), text(role + "_name"), "");
    }

    byte[] content() throws SQLException {
        return Gzip.unpack(rows.getBytes("content"));
    }
}
