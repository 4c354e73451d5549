package orbitlab.teaching.classes.store;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.roster.Person;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/** The classes in the store. */
public record CourseRepository(Database database) {
    public static final int MOST = 1000;

    /** Every request of a class reads this row and its student's, so neither is mapped by reflection. */
    private static final RowMapper<Course> ROW = (row, context) -> new Course(
            row.getString("code"),
            row.getString("name"),
            row.getString("assistant_key"),
            row.getString("scenarios"),
            row.getString("zone").isEmpty() ? ZoneId.systemDefault() : ZoneId.of(row.getString("zone")),
            Languages.find(row.getString("language")).orElse(Languages.ENGLISH),
            row.getBoolean("joinable"),
            row.getBoolean("archived"),
            row.getBoolean("linked"),
            row.getLong("lecture"),
            row.getString("shown"),
            row.getString("poll"),
            Course.PollStage.valueOf(row.getString("poll_stage")));

    public List<Course> all() {
        return database.read(
                sql -> sql.select("SELECT * FROM class ORDER BY created DESC")
                        .map(ROW)
                        .list(),
                List.of());
    }

    public Optional<Course> find(String code) {
        return database.read(sql -> find(sql, code), Optional.empty());
    }

    /** Makes a class with its roster, and keeps the teacher's key with it if the store has none. */
    public Course create(Course.Choices choices, List<Person> roster, Optional<String> teacherKey) {
        return database.write(sql -> {
            if (sql.select("SELECT count(*) FROM class").mapTo(int.class).one() >= MOST) {
                throw new Refusal(409, "", Message.of("classes.limit.classes", MOST));
            }
            String code = Stream.generate(Secrets::code)
                    .filter(it -> find(sql, it).isEmpty())
                    .findFirst()
                    .orElseThrow();
            sql.execute(
                    "INSERT INTO class (code, name, assistant_key, scenarios, joinable, created) VALUES (?, '', ?, '', ?, ?)",
                    code,
                    Secrets.make(),
                    true,
                    System.currentTimeMillis());
            change(sql, code, choices, roster);
            teacherKey.ifPresent(key -> storeKey(sql, key));
            return find(sql, code).orElseThrow();
        });
    }

    /** Changes a class, and imports a roster into it. Labs that the choices leave out stay as they are. */
    public void change(Course course, Course.Choices choices, List<Person> roster) {
        database.write(sql -> change(sql, course.code(), choices, roster));
    }

    public void archive(Course course, boolean archived) {
        database.write(sql -> sql.execute("UPDATE class SET archived = ? WHERE code = ?", archived, course.code()));
    }

    public void replaceAssistantKey(Course course) {
        database.write(
                sql -> sql.execute("UPDATE class SET assistant_key = ? WHERE code = ?", Secrets.make(), course.code()));
    }

    /** Deletes a class with its students and all their work. */
    public void delete(Course course) {
        database.write(sql -> sql.execute("DELETE FROM class WHERE code = ?", course.code()));
        database.purge();
    }

    /** The hash of each lab that a class has begun, by its name. */
    public Map<String, String> begun(Course course) {
        return database.read(
                sql -> sql
                        .select("SELECT lab, hash FROM begun_lab WHERE class_code = ?", course.code())
                        .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                        .list()
                        .stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                Map.of());
    }

    public void begin(Course course, String lab, String hash, String yaml) {
        database.write(sql -> sql.execute(
                "INSERT INTO begun_lab VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING", course.code(), lab, hash, yaml));
    }

    /** Puts another version of a lab in the place of the one that a class has begun. */
    public void replaceBegun(Course course, String lab, String hash, String yaml) {
        database.write(sql -> sql.execute(
                "UPDATE begun_lab SET hash = ?, yaml = ? WHERE class_code = ? AND lab = ?",
                hash,
                yaml,
                course.code(),
                lab));
    }

    public String yamlOf(Course course, String lab) {
        return database.read(
                sql -> sql.select("SELECT yaml FROM begun_lab WHERE class_code = ? AND lab = ?", course.code(), lab)
                        .mapTo(String.class)
                        .one(),
                "");
    }

    /** The teacher's key, if one is kept with the data. */
    public Optional<String> storedKey() {
        return database.read(CourseRepository::storedKey, Optional.empty());
    }

    /** Keeps a key unless the store has one, and returns the one that it has. */
    public String storeKey(String key) {
        return database.write(sql -> storeKey(sql, key));
    }

    public void replaceKey(String key) {
        database.write(sql -> sql.execute(
                "INSERT INTO setting VALUES ('teacher-key', ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                key));
    }

    /** Locks a class's row, so that the transactions that change its students or its labs run one at a time. */
    static void lock(Handle sql, String code) {
        if (sql.execute("UPDATE class SET last_variant = last_variant WHERE code = ?", code) == 0) {
            throw Refusal.notFound(Message.of("classes.gone"));
        }
    }

    private static String storeKey(Handle sql, String key) {
        sql.execute("INSERT INTO setting VALUES ('teacher-key', ?) ON CONFLICT DO NOTHING", key);
        return storedKey(sql).orElseThrow();
    }

    private static Optional<String> storedKey(Handle sql) {
        return sql.select("SELECT value FROM setting WHERE name = 'teacher-key'")
                .mapTo(String.class)
                .findOne();
    }

    private static int change(Handle sql, String code, Course.Choices choices, List<Person> roster) {
        int changed = sql.execute(
                "UPDATE class SET name = ?, scenarios = ?, zone = ?, language = ?, joinable = ? WHERE code = ?",
                choices.name(),
                String.join(" ", choices.scenarios()),
                choices.zone().getId(),
                choices.language().tag(),
                choices.joinable(),
                code);
        choices.assignments().forEach(it -> AssignmentRepository.save(sql, code, it));
        StudentRepository.importRoster(sql, code, roster);
        return changed;
    }

    static Optional<Course> find(Handle sql, String code) {
        return sql.select("SELECT * FROM class WHERE code = ?", code).map(ROW).findOne();
    }
}
