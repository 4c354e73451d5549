package orbitlab.teaching.classes.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import orbitlab.platform.PrivateFiles;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.database.postgresql.PostgreSQLConfigurationExtension;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/**
 * The connection to the store. Nothing is opened or created until it is needed. Whatever goes wrong with it is a refusal
 * with status 503 that says why, and the next use tries again.
 */
public final class Database implements AutoCloseable {
    public static final String FILE = "orbit-lab.sqlite";

    /** The number of the last migration in db/migration. */
    static final int VERSION = 4;

    private static final int CONNECTIONS = 9;
    private static final int TIMEOUT_MILLIS = 2000;
    private static final int BUSY_MILLIS = 5000;
    private static final int PURGE_PAUSE_SECONDS = 2;

    /** How many rows of a long table are held in memory. */
    static final int ROWS_AT_ONCE = 1000;

    private final Path folder;
    private final String url;

    /** SQLite allows one writer. This lock is quicker than SQLite's own busy-wait. */
    private final ReentrantLock writer = new ReentrantLock(true);

    private final AtomicBoolean purgeDue = new AtomicBoolean();
    private final StoreFaults faults = new StoreFaults();
    private volatile @Nullable Open open;

    private record Open(HikariDataSource pool, Jdbi jdbi) {}

    /**
     * Describes a store, and touches nothing.
     *
     * @param url of PostgreSQL, or "" for SQLite in the folder
     */
    public Database(Path folder, String url) {
        if (!url.isEmpty() && !url.startsWith("jdbc:postgresql:")) {
            throw new IllegalArgumentException(
                    "--database must be a PostgreSQL address such as jdbc:postgresql://localhost/orbitlab?user=orbitlab. For SQLite, use --data.");
        }
        this.folder = folder.toAbsolutePath();
        this.url = url;
    }

    /** Whether several copies of the server may be using it. */
    public boolean isShared() {
        return !url.isEmpty();
    }

    /** Reads something, or gives a fallback if nothing has ever been stored. */
    public <T> T read(Function<Handle, T> query, T nothing) {
        return exists() ? guarded(() -> opened().jdbi.withHandle(query::apply)) : nothing;
    }

    /** Does some work in one transaction. Once this returns, the work is on the disk. */
    public <T> T write(Function<Handle, T> work) {
        return guarded(() -> {
            Jdbi jdbi = opened().jdbi;
            return withWriteLock(() -> jdbi.inTransaction(work::apply));
        });
    }

    /** Reads more rows than memory holds. PostgreSQL's driver heeds a fetch size only inside a transaction. */
    void stream(Consumer<Handle> query) {
        read(
                sql -> {
                    if (isShared()) {
                        sql.useTransaction(query::accept);
                    } else {
                        query.accept(sql);
                    }
                    return true;
                },
                false);
    }

    /** Clears what was deleted out of SQLite's log too. While a reader holds the log, it tries again every few seconds. */
    void purge() {
        if (!isShared() && !isLogCleared() && purgeDue.compareAndSet(false, true)) {
            CompletableFuture.delayedExecutor(PURGE_PAUSE_SECONDS, TimeUnit.SECONDS)
                    .execute(() -> {
                        purgeDue.set(false);
                        purge();
                    });
        }
    }

    /** It does not wait for readers, since every writer would wait with it. */
    private boolean isLogCleared() {
        Open now = open;
        try {
            return now == null
                    || withWriteLock(() -> now.jdbi.withHandle(sql -> {
                        sql.select("PRAGMA busy_timeout = 0").mapTo(int.class).one();
                        try {
                            return sql.select("PRAGMA wal_checkpoint(TRUNCATE)")
                                            .mapTo(int.class)
                                            .one()
                                    == 0;
                        } finally {
                            sql.select("PRAGMA busy_timeout = " + BUSY_MILLIS)
                                    .mapTo(int.class)
                                    .one();
                        }
                    }));
        } catch (JdbiException tryLater) {
            return false;
        }
    }

    /** Where the classes are, with no password. */
    public Message location() {
        return isShared() ? PostgresUrl.location(url) : Message.of("classes.kept.folder", folder.toString());
    }

    public Path folder() {
        return folder;
    }

    @Override
    public synchronized void close() {
        Open closing = open;
        open = null;
        if (closing != null) {
            closing.pool.close();
        }
    }

    /** Whether anything may have been stored. */
    public boolean exists() {
        return open != null || isShared() || Files.exists(folder.resolve(FILE));
    }

    private <T> T withWriteLock(Supplier<T> work) {
        if (isShared()) {
            return work.get();
        }
        writer.lock();
        try {
            return work.get();
        } finally {
            writer.unlock();
        }
    }

    private <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (JdbiException | FlywayException | LinkageError fault) {
            throw unavailable(fault);
        }
    }

    private Refusal unavailable(Throwable fault) {
        return faults.refusal(fault, isShared());
    }

    private Open opened() {
        Open now = open;
        return now != null ? now : openNow();
    }

    private synchronized Open openNow() {
        Open now = open;
        if (now != null) {
            return now;
        }
        var pool = new HikariDataSource(settings());
        try {
            Jdbi jdbi = Jdbi.create(pool);
            jdbi.useHandle(this::prepare);
            migrate(pool);
            now = new Open(pool, jdbi);
            open = now;
            // The last run may have ended before it could clear its log.
            purge();
            return now;
        } finally {
            if (now == null) {
                pool.close();
            }
        }
    }

    private void migrate(DataSource pool) {
        var flyway = Flyway.configure()
                .dataSource(pool)
                .locations("classpath:db/migration")
                .placeholders(Map.of("instr", isShared() ? "strpos" : "instr"));
        // With this, a migration and the record of it are one transaction in PostgreSQL too.
        flyway.getConfigurationExtension(PostgreSQLConfigurationExtension.class).setTransactionalLock(false);
        flyway.load().migrate();
    }

    /** Looks at the version before anything is written. */
    private void prepare(Handle sql) {
        String tables = isShared()
                ? "information_schema.tables WHERE table_schema = current_schema() AND table_name"
                : "sqlite_master WHERE name";
        boolean used = sql.select("SELECT count(*) FROM " + tables + " = 'flyway_schema_history'")
                        .mapTo(int.class)
                        .one()
                > 0;
        List<String> versions = used
                ? sql.select("SELECT version FROM flyway_schema_history WHERE version IS NOT NULL")
                        .mapTo(String.class)
                        .list()
                : List.of();
        if (versions.stream()
                .anyMatch(version -> !version.matches("\\d{1,9}") || Integer.parseInt(version) > VERSION)) {
            throw new Refusal(503, "", Message.of("classes.store.newer"));
        }
        if (!isShared()) {
            sql.select("PRAGMA journal_mode = WAL").mapTo(String.class).one();
            int version = versions.stream().mapToInt(Integer::parseInt).max().orElse(VERSION);
            if (version < VERSION) {
                copyAside(sql, folder.resolve("orbit-lab.version-" + version + ".sqlite"));
            }
        }
    }

    /** The copy gets its name only once it is whole. */
    private void copyAside(Handle sql, Path copy) {
        Path unfinished = Path.of(copy + ".part");
        try {
            Files.deleteIfExists(unfinished);
            PrivateFiles.create(unfinished);
            sql.execute("VACUUM INTO ?", unfinished.toString());
            Files.move(unfinished, copy, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unavailable(e);
        }
    }

    private HikariConfig settings() {
        var settings = new HikariConfig();
        settings.setMaximumPoolSize(CONNECTIONS);
        settings.setMinimumIdle(1);
        settings.setConnectionTimeout(TIMEOUT_MILLIS);
        settings.setValidationTimeout(TIMEOUT_MILLIS / 2);
        settings.setInitializationFailTimeout(-1);
        Map<String, String> own;
        if (isShared()) {
            PostgresUrl.check(url);
            settings.setDriverClassName("org.postgresql.Driver");
            settings.setJdbcUrl(url);
            own = Map.of("connectTimeout", "3", "socketTimeout", "20");
        } else {
            makeFolder();
            settings.setDriverClassName("org.sqlite.JDBC");
            settings.setJdbcUrl("jdbc:sqlite:" + folder.resolve(FILE).toUri());
            own = Map.of(
                    "synchronous",
                    "FULL",
                    "busy_timeout",
                    Integer.toString(BUSY_MILLIS),
                    "foreign_keys",
                    "true",
                    "secure_delete",
                    "true",
                    "transaction_mode",
                    "IMMEDIATE");
        }
        own.forEach(settings::addDataSourceProperty);
        return settings;
    }

    private void makeFolder() {
        try {
            PrivateFiles.create(PrivateFiles.createFolder(folder).resolve(FILE));
        } catch (IOException e) {
            throw unavailable(e);
        }
    }
}
