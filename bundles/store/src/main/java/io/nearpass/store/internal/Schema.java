package io.nearpass.store.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;

/** Brings a database to the present version. The script {@code schema-N.sql} leads from version N - 1 to N. */
final class Schema {
    static final int VERSION = 1;

    private Schema() {}

    static void migrate(Sql sql) throws SQLException {
        sql.update("CREATE TABLE IF NOT EXISTS schema_version (version INTEGER NOT NULL)");
        long found = sql.list("SELECT MAX(version) AS version FROM schema_version", row -> row.whole("version"))
                .get(0);
        if (found > VERSION) {
            throw new SQLException(
                    "it is of version " + found + ", from a later Nearpass; this one knows up to " + VERSION);
        }
        for (long version = found + 1; version <= VERSION; version++) {
            for (String statement :
                    script(version).replaceAll("--.*", "").strip().split(";\\s*", -1)) {
                if (!statement.isEmpty()) {
                    sql.update(statement);
                }
            }
            sql.update("INSERT INTO schema_version VALUES (?)", version);
        }
    }

    private static String script(long version) {
        try (InputStream in = requireNonNull(Schema.class.getResourceAsStream("schema-" + version + ".sql"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
