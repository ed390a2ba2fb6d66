package io.nearpass.store.internal;

import static java.util.Objects.requireNonNull;

import io.nearpass.api.NearpassException;
import io.nearpass.api.store.EventStore;
import io.nearpass.formats.UtcTime;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.orekit.data.DataContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;

/**
 * Transactions on the host's data source or the embedded one. It opens on first use, and tries again after a failure.
 */
@Component(
        service = Database.class,
        configurationPid = StoreConfig.PID,
        configurationPolicy = ConfigurationPolicy.REQUIRE,
        immediate = true)
@Designate(ocd = StoreConfig.class)
public final class Database {
    private static final Pattern FULL = Pattern.compile("No space left|not enough space|quota exceeded|File too large");

    /** What a transaction does. */
    @FunctionalInterface
    interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    private final Path folder;
    private final DataContext data;
    private final UtcTime time;
    private final Optional<DataSource> hosts;
    private final Map<String, String> problems = new ConcurrentSkipListMap<>();
    private final Lock writing = new ReentrantLock(true);
    /** Shared by each connection, and held alone while the embedded database is closed or replaced. */
    private final ReadWriteLock access = new ReentrantReadWriteLock();

    private volatile @Nullable EmbeddedDatabase embedded;
    private @Nullable DataSource ready;
    private volatile boolean closed;

    @Activate
    public Database(
            StoreConfig config,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext data,
            @Reference(
                            target = "(dataSourceName=nearpass)",
                            cardinality = ReferenceCardinality.OPTIONAL,
                            policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    DataSource hosts) {
        folder = Path.of(config.folder()).toAbsolutePath().normalize();
        this.data = data;
        time = new UtcTime(data);
        this.hosts = Optional.ofNullable(hosts);
    }

    @Deactivate
    void close() {
        access.writeLock().lock();
        try {
            synchronized (this) {
                closed = true;
                Optional.ofNullable(embedded).ifPresent(EmbeddedDatabase::close);
            }
        } finally {
            access.writeLock().unlock();
        }
    }

    Path folder() {
        return folder;
    }

    DataContext data() {
        return data;
    }

    /** Returns what fails in the background now, by the name of the work. Its owner adds and removes each entry. */
    Map<String, String> problems() {
        return problems;
    }

    <T> T read(Work<T> work) {
        return connected(work, false);
    }

    /** Makes a change, whole or not at all, and returns once it is on disk. One runs at a time. */
    <T> T write(Work<T> work) {
        writing.lock();
        try {
            T result = connected(work, true);
            Optional.ofNullable(embedded).filter(EmbeddedDatabase::isBloated).ifPresent(this::compact);
            return result;
        } finally {
            writing.unlock();
        }
    }

    private <T> T connected(Work<T> work, boolean changing) {
        access.readLock().lock();
        try (Connection connection = source().getConnection()) {
            return changing ? commit(connection, work) : work.run(new Sql(connection, time));
        } catch (SQLException e) {
            throw failure(e);
        } finally {
            access.readLock().unlock();
        }
    }

    /** A failure here leaves the file as it was, and does not undo the change that came before. */
    private void compact(EmbeddedDatabase own) {
        access.writeLock().lock();
        try {
            if (!closed) {
                own.compact();
            }
            problems.remove("compaction");
        } catch (SQLException | IOException e) {
            problems.put("compaction", e.toString());
        } finally {
            access.writeLock().unlock();
        }
    }

    /** Does the same for a change that takes room, which is refused early so that reading and deleting go on. */
    <T> T grow(Work<T> work) {
        checkRoom();
        return write(work);
    }

    void checkRoom() {
        EmbeddedDatabase own = embedded;
        if (own != null && own.isFull()) {
            throw full();
        }
    }

    private <T> T commit(Connection connection, Work<T> work) throws SQLException {
        connection.setAutoCommit(false);
        Sql sql = new Sql(connection, time);
        T result;
        try {
            result = work.run(sql);
        } catch (SQLException | RuntimeException e) {
            try {
                connection.rollback();
            } catch (SQLException later) {
                e.addSuppressed(later);
            }
            throw e;
        }
        connection.commit();
        if (connection.getMetaData().getDatabaseProductName().equals("H2")) {
            // H2 does not wait for the disk by itself.
            sql.update("CHECKPOINT SYNC");
        }
        return result;
    }

    private synchronized DataSource source() throws SQLException {
        if (closed) {
            throw new SQLException("it is closed");
        }
        if (ready == null) {
            if (hosts.isEmpty() && embedded == null) {
                embedded = new EmbeddedDatabase(folder);
            }
            DataSource source = hosts.orElseGet(() -> requireNonNull(embedded).source());
            try (Connection connection = source.getConnection()) {
                commit(connection, sql -> {
                    Schema.migrate(sql);
                    return true;
                });
            }
            ready = source;
        }
        return ready;
    }

    private NearpassException failure(SQLException failure) {
        Throwable root = failure;
        while (root.getCause() != null
                && !FULL.matcher(String.valueOf(root.getMessage())).find()) {
            root = root.getCause();
        }
        String reason = String.valueOf(root.getMessage());
        return FULL.matcher(reason).find()
                ? full()
                : new NearpassException(
                        EventStore.UNAVAILABLE,
                        "cannot use the store" + place() + ": "
                                + reason.lines().findFirst().orElse(""),
                        failure);
    }

    private NearpassException full() {
        return new NearpassException(
                EventStore.FULL, "the disk of the store" + place() + " is full; free some space, and try again");
    }

    private String place() {
        return hosts.isPresent() ? "" : " in " + folder;
    }
}
