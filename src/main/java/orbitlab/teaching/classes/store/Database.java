package orbitlab.teaching.classes.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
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
    static final int VERSION = 2;

    private static final int CONNECTIONS = 9;
    private static final int TIMEOUT_MILLIS = 2000;

    private final Path folder;
    private final String url;

    /** SQLite allows one writer. This lock is quicker than SQLite's own busy-wait. */
    private final ReentrantLock writer = new ReentrantLock(true);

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

    /** Clears what was deleted out of SQLite's log too. */
    void purge() {
        if (!isShared()) {
            read(
                    sql -> withWriteLock(() -> sql.select("PRAGMA wal_checkpoint(TRUNCATE)")
                            .mapToMap()
                            .list()),
                    List.of());
        }
    }

    /** Writes a whole copy of an SQLite store to a new file. It is safe while a server is using the store. */
    public void backUp(Path file) {
        if (isShared() || !exists() || Files.exists(file)) {
            throw new IllegalArgumentException(Message.of(
                            "classes.backup." + (isShared() ? "shared" : exists() ? "exists" : "nothing"), folder, file)
                    .in(Messages.ENGLISH));
        }
        read(sql -> sql.execute("VACUUM INTO ?", file.toString()), 0);
    }

    @Override
    public synchronized void close() {
        Open closing = open;
        open = null;
        if (closing != null) {
            closing.pool.close();
        }
    }

    private boolean exists() {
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

    /** The driver's own message is never shown or logged, since it may quote an answer or a password. */
    private Refusal unavailable(Throwable fault) {
        String cause = isShared() ? "unreachable" : "unwritable";
        for (Throwable each = fault; each != null; each = each.getCause()) {
            if (each instanceof SQLException sql
                    && ("53100".equals(sql.getSQLState())
                            || String.valueOf(sql.getMessage()).matches("(?s)\\[SQLITE_(FULL|IOERR).*"))) {
                cause = "full";
            } else if (String.valueOf(each.getMessage()).matches("(?s)\\[SQLITE_(NOTADB|CORRUPT).*")) {
                cause = "damaged";
            }
        }
        return new Refusal(503, "", Message.of("classes.store." + cause));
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
            createPrivately(unfinished);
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
                    "5000",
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
            Files.createDirectories(folder);
            createPrivately(folder.resolve(FILE));
        } catch (IOException e) {
            throw unavailable(e);
        }
    }

    /** A store holds the teacher's key and students' names, so only its owner may read it. */
    private static void createPrivately(Path file) throws IOException {
        if (!Files.exists(file)
                && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
    }
}
