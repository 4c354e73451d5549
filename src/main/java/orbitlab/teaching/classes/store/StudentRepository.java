package orbitlab.teaching.classes.store;

import java.text.Collator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.roster.NameKeys;
import orbitlab.teaching.roster.Person;
import orbitlab.teaching.roster.Roster;
import orbitlab.teaching.roster.RosterMatcher;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/** The students in the store. */
public record StudentRepository(Database database) {
    static final String SELECT = "SELECT student.*,"
            + " EXISTS (SELECT 1 FROM token own WHERE own.student_id = student.id AND (own.kind = 'SESSION' OR events > 0))"
            + " AS signed_in FROM student";

    static final RowMapper<Student> ROW = (row, context) -> new Student(
            row.getString("id"),
            row.getString("class_code"),
            new Person(
                    row.getString("name"),
                    row.getString("surname"),
                    row.getString("email"),
                    row.getString("student_number"),
                    row.getString("username"),
                    row.getString("canvas_id"),
                    row.getString("section")),
            Student.Origin.valueOf(row.getString("origin")),
            row.getBoolean("signed_in"),
            row.getInt("variant"),
            row.getLong("joined"));

    /** A student who has just joined, and the token of their private link, which only they will hold. */
    public record Joined(Student student, String token) {}

    /** In the alphabetical order of their names. */
    public List<Student> of(Course course) {
        return sorted(database.read(sql -> of(sql, course.code()), List.of()), Student::name);
    }

    public static List<Student> sorted(List<Student> students, Function<Student, String> name) {
        Collator alphabet = Collator.getInstance(Locale.ROOT);
        return students.stream()
                .map(student -> Map.entry(alphabet.getCollationKey(name.apply(student)), student))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /**
     * Gives someone a student's record and its private link.
     *
     * @param choose picks their record from the class's, or none for a new one with this name. It may refuse.
     */
    public Joined join(Course course, String name, Function<List<Student>, Optional<Student>> choose) {
        return database.write(sql -> {
            CourseRepository.lock(sql, course.code());
            Student student = choose.apply(of(sql, course.code()))
                    .orElseGet(() -> enrol(sql, course.code(), Person.named(name), Student.Origin.TYPED));
            sql.execute(
                    "UPDATE student SET joined = ? WHERE id = ? AND joined = 0",
                    System.currentTimeMillis(),
                    student.id());
            return new Joined(student, TokenRepository.makeLink(sql, student));
        });
    }

    /** Adds those who are new, and updates the others. It removes nobody. */
    public void importRoster(Course course, List<Person> roster) {
        database.write(sql -> {
            CourseRepository.lock(sql, course.code());
            importRoster(sql, course.code(), roster);
            return roster;
        });
    }

    /** A new name may be that of another student only if their ids tell the two apart. */
    public void rename(Student student, String name) {
        database.write(sql -> {
            CourseRepository.lock(sql, student.classCode());
            Person renamed = student.mended().renamed(name);
            if (renamed.identifiers().isEmpty()
                    && of(sql, student.classCode()).stream()
                            .anyMatch(it -> !it.id().equals(student.id())
                                    && NameKeys.exact(it.name()).equals(NameKeys.exact(name)))) {
                throw new Refusal(409, "student", Message.of("classes.name.other", Form.quote(name)));
            }
            return update(sql, student, renamed, student.misread() ? Student.Origin.ROSTER : student.origin());
        });
    }

    /** Gives misread rows their right names. A row that gets none, and that nobody has taken, is removed. */
    public void mend(Map<Student, String> names) {
        database.write(sql -> {
            names.forEach((student, name) -> {
                if (name.isEmpty()) {
                    sql.execute("DELETE FROM student WHERE id = ? AND joined = 0", student.id());
                } else {
                    update(sql, student, student.mended().renamed(name), Student.Origin.ROSTER);
                }
            });
            return names;
        });
        database.purge();
    }

    /** Makes one student of two, with the work of both. */
    public void merge(Student one, Student other) {
        database.write(sql -> new StudentMerge(sql, one, other).run());
        database.purge();
    }

    public void clearWork(Student student) {
        database.write(sql -> {
            int changed = sql.execute("UPDATE student SET events = 0 WHERE id = ?", student.id());
            sql.execute("UPDATE lti_score SET revision = revision + 1 WHERE student_id = ?", student.id());
            Stream.of("lab_state", "event", "standing", "slip", "reply")
                    .forEach(table -> sql.execute("DELETE FROM " + table + " WHERE student_id = ?", student.id()));
            return changed;
        });
        database.purge();
    }

    public void remove(Student student) {
        database.write(sql -> sql.execute("DELETE FROM student WHERE id = ?", student.id()));
        database.purge();
    }

    /** The class must be locked. */
    static void importRoster(Handle sql, String code, List<Person> roster) {
        List<Student> known = of(sql, code);
        Map<Integer, Integer> matches =
                RosterMatcher.match(roster, known.stream().map(Student::mended).toList());
        for (int place = 0; place < roster.size(); place++) {
            Integer match = matches.get(place);
            if (match == null) {
                enrol(sql, code, roster.get(place), Student.Origin.ROSTER);
            } else {
                Student student = known.get(match);
                update(sql, student, roster.get(place).filledFrom(student.mended()), Student.Origin.ROSTER);
            }
        }
    }

    static int update(Handle sql, Student student, Person it, Student.Origin origin) {
        return sql.execute(
                "UPDATE student SET name = ?, surname = ?, email = ?, student_number = ?, username = ?, canvas_id = ?, section = ?, origin = ? WHERE id = ?",
                it.name(),
                it.surname(),
                it.email(),
                it.studentId(),
                it.username(),
                it.canvasId(),
                it.section(),
                origin.name(),
                student.id());
    }

    private static List<Student> of(Handle sql, String code) {
        return sql.select(SELECT + " WHERE class_code = ? ORDER BY variant", code)
                .map(ROW)
                .list();
    }

    /** Adds a student with the class's next variant. The class must be locked. */
    static Student enrol(Handle sql, String code, Person person, Student.Origin origin) {
        if (sql.select("SELECT count(*) FROM student WHERE class_code = ?", code)
                        .mapTo(int.class)
                        .one()
                >= Roster.MOST) {
            throw new Refusal(
                    409,
                    origin == Student.Origin.ROSTER ? "roster" : "name",
                    Message.of("classes.limit.students", Roster.MOST));
        }
        sql.execute("UPDATE class SET last_variant = last_variant + 1 WHERE code = ?", code);
        int variant = sql.select("SELECT last_variant FROM class WHERE code = ?", code)
                .mapTo(int.class)
                .one();
        var student = new Student(Secrets.make().substring(0, 16), code, person, origin, false, variant, 0);
        sql.execute(
                "INSERT INTO student (id, class_code, name, name_key, variant) VALUES (?, ?, '', ?, ?)",
                student.id(),
                code,
                student.id(),
                variant);
        update(sql, student, person, origin);
        return student;
    }
}
