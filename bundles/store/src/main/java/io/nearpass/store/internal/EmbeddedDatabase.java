package io.nearpass.store.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;

/**
 * H2 in a folder that this process has to itself. It only appends to its file, and has no thread of its own: H2 2.5
 * loses the last commits at a kill once it writes into freed space, and its housekeeping can damage the file. Space is
 * won back by copying the live data to a new file.
 */
final class EmbeddedDatabase {
    /** H2 writes anew what it changes, and needs room even to open. */
    private static final long RESERVE_BYTES = 32L << 20;

    private static final long SLACK_BYTES = 64L << 20;

    private final Path folder;
    private final FileChannel lock;
    private final JdbcDataSource source = new JdbcDataSource();

    EmbeddedDatabase(Path folder) throws SQLException {
        this.folder = folder;
        if (folder.toString().contains(";")) {
            throw new SQLException("H2 takes no path with a semicolon");
        }
        lock = lock(folder);
        // Without "retry", the interruption of any thread would close the file for all.
        source.setURL("jdbc:h2:retry:" + folder.resolve("nearpass")
                + ";REUSE_SPACE=FALSE;WRITE_DELAY=0;RETENTION_TIME=0;MAX_COMPACT_TIME=0"
                + ";DB_CLOSE_DELAY=-1;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;CACHE_SIZE=65536");
    }

    private static FileChannel lock(Path folder) throws SQLException {
        try {
            FileChannel file = FileChannel.open(
                    Files.createDirectories(folder).resolve("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            if (file.tryLock() != null) {
                return file;
            }
            file.close();
            throw new SQLException("another server uses it");
        } catch (OverlappingFileLockException e) {
            throw new SQLException("another server in this process uses it", e);
        } catch (AccessDeniedException e) {
            throw new SQLException("permission denied");
        } catch (FileAlreadyExistsException e) {
            throw new SQLException("it is a file, not a folder");
        } catch (IOException e) {
            throw new SQLException(e);
        }
    }

    DataSource source() {
        return source;
    }

    boolean isFull() {
        return folder.toFile().getUsableSpace() < RESERVE_BYTES;
    }

    /** Returns whether the file has doubled since it was last copied, and there is room for a copy. */
    boolean isBloated() {
        long live = compactSize();
        return size() > 2 * live + SLACK_BYTES
                && folder.toFile().getUsableSpace() > Math.max(live, size() / 4) + RESERVE_BYTES;
    }

    /** Replaces the file with a copy, in one step. No connection may be open. */
    void compact() throws SQLException, IOException {
        try {
            execute("SHUTDOWN COMPACT");
        } finally {
            Files.writeString(folder.resolve("compact-size"), Long.toString(size()));
        }
    }

    private long compactSize() {
        try {
            return Math.min(size(), Long.parseLong(Files.readString(folder.resolve("compact-size"))));
        } catch (IOException | NumberFormatException e) {
            return 0;
        }
    }

    private long size() {
        return folder.resolve("nearpass.mv.db").toFile().length();
    }

    void close() {
        try (lock) {
            execute("SHUTDOWN");
        } catch (SQLException | IOException e) {
            // Every change is on disk already, and the next start recovers as after a kill.
        }
    }

    private void execute(String command) throws SQLException {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }
}
