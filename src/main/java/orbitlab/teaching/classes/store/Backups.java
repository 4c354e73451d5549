package orbitlab.teaching.classes.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.ResultSetMetaData;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import orbitlab.platform.PrivateFiles;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** Copies of a whole store. A backup is an SQLite file, of this version or an earlier one, and loads into either kind of store. */
public record Backups(Database database) {
    /** Each table comes after those that it refers to. */
    static final List<String> TABLES = List.of(
            "setting",
            "content",
            "class",
            "assignment",
            "begun_lab",
            "own_poll",
            "finished_vote",
            "student",
            "token",
            "lab_state",
            "event",
            "standing",
            "slip",
            "vote",
            "extension",
            "reply",
            "lti_platform",
            "lti_key",
            "lti_used",
            "lti_course",
            "lti_link",
            "lti_user",
            "lti_score");

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss-SSS", Locale.ROOT);

    /** Writes a backup to a new file. It is safe while a server is using the store. */
    public void write(Path file) {
        if (database.isShared() || !database.exists() || Files.exists(file)) {
            String cause = database.isShared() ? "shared" : database.exists() ? "exists" : "nothing";
            throw new IllegalArgumentException(Message.of("classes.backup." + cause, database.folder(), file)
                    .in(Messages.ENGLISH));
        }
        try {
            PrivateFiles.create(file);
        } catch (IOException e) {
            Path folder = file.toAbsolutePath().getParent();
            throw Refusal.invalid(
                    "",
                    Message.of(
                            e instanceof NoSuchFileException ? "classes.backup.no-folder" : "classes.backup.unwritable",
                            String.valueOf(folder)));
        }
        try {
            fill(file);
        } catch (Refusal refusal) {
            file.toFile().delete();
            throw refusal;
        }
    }

    /** Writes a backup of an SQLite store into an empty file. */
    public void fill(Path file) {
        database.read(sql -> sql.execute("VACUUM INTO ?", file.toString()), 0);
    }

    /** Loads a backup into a store that has no class, saved content or platform, and returns how many classes it held. */
    public int restore(Path file) {
        return load(file, () -> {}, sql -> {
            if (isUsed(sql)) {
                throw new Refusal(
                        409, "", Message.of("classes.restore.not-empty").then(database.location()));
            }
        });
    }

    /** Puts a backup in the place of all that an SQLite store holds. The store is first copied to a file beside it. */
    public int replace(Path file) {
        return load(file, this::copyAside, sql -> {
            sql.execute("DELETE FROM class");
            sql.execute("DELETE FROM content");
            sql.execute("DELETE FROM lti_platform");
        });
    }

    private void copyAside() {
        if (database.read(Backups::isUsed, false)) {
            write(database.folder()
                    .resolve("orbit-lab.before-restore-"
                            + LocalDateTime.now(ZoneId.systemDefault()).format(STAMP) + ".sqlite"));
        }
    }

    private static boolean isUsed(Handle sql) {
        return count(sql, "class") + count(sql, "content") + count(sql, "lti_platform") > 0;
    }

    /** The backup is migrated as a temporary copy, so that the file itself never changes. All its rows are stored in one transaction. */
    private int load(Path file, Runnable onceChecked, Consumer<Handle> prepare) {
        Path folder = temporaryCopy(file);
        try (var backup = new Database(folder, "")) {
            check(backup);
            onceChecked.run();
            int classes = backup.read(
                    from -> database.write(to -> {
                        prepare.accept(to);
                        to.execute("DELETE FROM lti_key");
                        to.execute("DELETE FROM lti_used");
                        from.select("SELECT name FROM setting")
                                .mapTo(String.class)
                                .forEach(name -> to.execute("DELETE FROM setting WHERE name = ?", name));
                        TABLES.forEach(table -> copy(table, from, to));
                        return count(to, "class");
                    }),
                    0);
            database.purge();
            return classes;
        } finally {
            PrivateFiles.deleteFolder(folder);
        }
    }

    private static Path temporaryCopy(Path file) {
        try {
            if (Files.size(file) == 0) {
                throw notABackup();
            }
            Path folder = Files.createTempDirectory("orbit-lab-restore");
            // A store that was copied by hand may have its latest answers in its log.
            for (String ending : Files.exists(Path.of(file + "-wal")) ? List.of("", "-wal") : List.of("")) {
                try (InputStream in = Files.newInputStream(Path.of(file + ending))) {
                    Files.copy(in, folder.resolve(Database.FILE + ending));
                } catch (IOException e) {
                    PrivateFiles.deleteFolder(folder);
                    throw e;
                }
            }
            return folder;
        } catch (IOException e) {
            throw Refusal.invalid("file", Message.of("classes.restore.unreadable", file.toString()));
        }
    }

    private static void check(Database backup) {
        try {
            // An SQLite file with no tables would be migrated into an empty store, so it is looked at first.
            boolean whole = Jdbi.create("jdbc:sqlite:"
                            + backup.folder().resolve(Database.FILE).toUri())
                    .withHandle(sql -> count(sql, "flyway_schema_history") > 0
                            && sql.select("PRAGMA quick_check")
                                    .mapTo(String.class)
                                    .first()
                                    .equals("ok"));
            if (!whole) {
                throw notABackup();
            }
            backup.read(
                    sql -> TABLES.stream().mapToInt(table -> count(sql, table)).sum(), 0);
        } catch (JdbiException | Refusal e) {
            boolean newer =
                    e instanceof Refusal refusal && refusal.detail().key().equals("classes.store.newer");
            throw newer ? Refusal.invalid("file", Message.of("classes.restore.newer")) : notABackup();
        }
    }

    /** The columns are those of the store that is filled, so that nothing from the file becomes SQL. */
    private static void copy(String table, Handle from, Handle to) {
        Map<String, Boolean> columns = to.select("SELECT * FROM " + table + " WHERE 1 = 0")
                .scanResultSet((rows, context) -> {
                    ResultSetMetaData shape = rows.get().getMetaData();
                    Map<String, Boolean> isBoolean = new LinkedHashMap<>();
                    for (int i = 1; i <= shape.getColumnCount(); i++) {
                        isBoolean.put(
                                shape.getColumnName(i),
                                shape.getColumnTypeName(i)
                                        .toLowerCase(Locale.ROOT)
                                        .startsWith("bool"));
                    }
                    context.close();
                    return isBoolean;
                });
        String names = String.join(", ", columns.keySet());
        PreparedBatch batch = to.prepareBatch(
                "INSERT INTO " + table + " (" + names + ") VALUES (?" + ", ?".repeat(columns.size() - 1) + ")");
        from.select("SELECT " + names + " FROM " + table)
                .map((row, context) -> {
                    List<@Nullable Object> values = new ArrayList<>();
                    for (var column : columns.entrySet()) {
                        values.add(
                                column.getValue()
                                        ? Boolean.valueOf(row.getBoolean(column.getKey()))
                                        : row.getObject(column.getKey()));
                    }
                    return values;
                })
                .forEach(values -> {
                    if (batch.add(values.toArray()).size() == Database.ROWS_AT_ONCE) {
                        batch.execute();
                    }
                });
        batch.execute();
    }

    private static int count(Handle sql, String table) {
        return sql.select("SELECT count(*) FROM " + table).mapTo(int.class).one();
    }

    private static Refusal notABackup() {
        return Refusal.invalid("file", Message.of("classes.restore.no-backup"));
    }
}
