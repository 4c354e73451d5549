package orbitlab.teaching.classes.store;

import java.text.Collator;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/** The students in the store. */
public record StudentRepository(Database database) {
    public static final int MOST = 600;

    private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");

    private static final RowMapper<Student> ROW = (row, context) -> new Student(
            row.getString("id"),
            row.getString("class_code"),
            row.getString("name"),
            row.getString("token_hash"),
            row.getInt("variant"),
            row.getLong("joined"));

    /** A student who has just joined, and the secret that only they will hold. */
    public record Joined(Student student, String token) {}

    public List<Student> of(Course course) {
        Collator alphabet = Collator.getInstance(Locale.ROOT);
        return database
                .read(
                        sql -> sql.select("SELECT * FROM student WHERE class_code = ?", course.code())
                                .map(ROW)
                                .list(),
                        List.<Student>of())
                .stream()
                .map(student -> Map.entry(alphabet.getCollationKey(student.name()), student))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Only a hash is looked up, so there is no timing attack on tokens. */
    public Optional<Student> findByToken(String token, String code) {
        return token.isEmpty()
                ? Optional.empty()
                : database.read(
                        sql -> sql.select(
                                        "SELECT * FROM student WHERE token_hash = ? AND class_code = ?",
                                        Secrets.hash(token),
                                        code)
                                .map(ROW)
                                .findOne(),
                        Optional.empty());
    }

    /** Takes a name on the roster, or a new one. A student who was signed out by the teacher may come back to a closed class. */
    public Joined join(Course course, String name) {
        String token = Secrets.make();
        return database.write(sql -> {
            lock(sql, course.code());
            Optional<Student> known = named(sql, course.code(), name);
            if (known.filter(Student::signedIn).isPresent()) {
                throw new Refusal(409, "name", Message.of("classes.name.taken", Form.quote(name)));
            }
            if (!course.joinable() && known.filter(it -> it.joined() > 0).isEmpty()) {
                throw new Refusal(403, "name", Message.of("classes.closed"));
            }
            Student student = known.or(() -> listedAlike(sql, course.code(), name))
                    .orElseGet(() -> enrol(sql, course.code(), name));
            sql.execute(
                    "UPDATE student SET token_hash = ?, joined = ? WHERE id = ?",
                    Secrets.hash(token),
                    student.joined() > 0 ? student.joined() : System.currentTimeMillis(),
                    student.id());
            return new Joined(student, token);
        });
    }

    public void rename(Student student, String name) {
        database.write(sql -> {
            lock(sql, student.classCode());
            if (named(sql, student.classCode(), name)
                    .filter(it -> !it.id().equals(student.id()))
                    .isPresent()) {
                throw new Refusal(409, "student", Message.of("classes.name.other", Form.quote(name)));
            }
            return sql.execute("UPDATE student SET name = ?, name_key = ? WHERE id = ?", name, key(name), student.id());
        });
    }

    /** Ends a student's token, so that their name can be taken again. Their work stays. */
    public void signOut(Student student) {
        database.write(sql -> sql.execute("UPDATE student SET token_hash = NULL WHERE id = ?", student.id()));
    }

    public void clearWork(Student student) {
        database.write(sql -> {
            int changed = sql.execute("UPDATE student SET events = 0 WHERE id = ?", student.id());
            Stream.of("lab_state", "event", "standing", "slip")
                    .forEach(table -> sql.execute("DELETE FROM " + table + " WHERE student_id = ?", student.id()));
            return changed;
        });
    }

    public void remove(Student student) {
        database.write(sql -> sql.execute("DELETE FROM student WHERE id = ?", student.id()));
        database.purge();
    }

    /** The student of a name, who is added with the class's next variant if there is none. The class must be locked. */
    static Student enrol(Handle sql, String code, String name) {
        return named(sql, code, name).orElseGet(() -> {
            if (sql.select("SELECT count(*) FROM student WHERE class_code = ?", code)
                            .mapTo(int.class)
                            .one()
                    >= MOST) {
                throw new Refusal(409, "name", Message.of("classes.limit.students", MOST));
            }
            sql.execute("UPDATE class SET last_variant = last_variant + 1 WHERE code = ?", code);
            sql.execute(
                    "INSERT INTO student (id, class_code, name, name_key, variant) SELECT ?, code, ?, ?, last_variant FROM class WHERE code = ?",
                    Secrets.make().substring(0, 16),
                    name,
                    key(name),
                    code);
            return named(sql, code, name).orElseThrow();
        });
    }

    /** Locks the class's row, so that transactions that change its students run one at a time. */
    private static void lock(Handle sql, String code) {
        if (sql.execute("UPDATE class SET last_variant = last_variant WHERE code = ?", code) == 0) {
            throw Refusal.notFound(Message.of("classes.gone"));
        }
    }

    private static Optional<Student> named(Handle sql, String code, String name) {
        return sql.select("SELECT * FROM student WHERE class_code = ? AND name_key = ?", code, key(name))
                .map(ROW)
                .findOne();
    }

    /** The one unused name on the roster that differs from this only in its accents, its commas or the order of its words. */
    private static Optional<Student> listedAlike(Handle sql, String code, String name) {
        String wanted = looseKey(name);
        List<Student> alike =
                sql.select("SELECT * FROM student WHERE class_code = ? AND joined = 0", code).map(ROW).list().stream()
                        .filter(it -> looseKey(it.name()).equals(wanted))
                        .toList();
        return alike.stream().filter(it -> alike.size() == 1).findFirst();
    }

    private static String looseKey(String name) {
        String plain = ACCENTS.matcher(Normalizer.normalize(key(name), Normalizer.Form.NFD))
                .replaceAll("");
        return Stream.of(plain.split("[,\\s]+", -1))
                .filter(word -> !word.isEmpty())
                .sorted()
                .collect(Collectors.joining(" "));
    }

    /** Names that differ only in case, or in how their characters are encoded, are one name. */
    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }
}
