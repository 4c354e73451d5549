package orbitlab.teaching.classes.store;

import java.util.List;
import java.util.function.UnaryOperator;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/** The labs that classes have been given, and the extensions of single students. */
public record AssignmentRepository(Database database) {
    private static final RowMapper<Assignment> ROW = (row, context) -> new Assignment(
            row.getString("lab"),
            new ClassTime(row.getString("opens")),
            new ClassTime(row.getString("due")),
            Assignment.Solutions.valueOf(row.getString("solutions")),
            row.getBoolean("hidden"));

    private static final RowMapper<Extension> EXTENSION_ROW = (row, context) -> new Extension(
            row.getString("student_id"),
            row.getString("lab"),
            new ClassTime(row.getString("due")),
            row.getBoolean("excused"));

    /** In the order in which they were given. */
    public List<Assignment> of(Course course) {
        return database.read(sql -> of(sql, course.code()), List.of());
    }

    /** Changes an assignment, which is made first if it is new. */
    public Assignment change(Course course, String lab, UnaryOperator<Assignment> change) {
        return database.write(sql -> {
            CourseRepository.lock(sql, course.code());
            Assignment changed = change.apply(of(sql, course.code()).stream()
                    .filter(it -> it.lab().equals(lab))
                    .findFirst()
                    .orElse(Assignment.of(lab)));
            save(sql, course.code(), changed);
            return changed;
        });
    }

    public void save(Course course, List<Assignment> assignments) {
        database.write(sql -> {
            CourseRepository.lock(sql, course.code());
            assignments.forEach(it -> save(sql, course.code(), it));
            return assignments;
        });
    }

    /** Takes a lab out of a class, unless someone has worked on it. */
    public void remove(Course course, String lab) {
        database.write(sql -> {
            if (sql.select(
                                    "SELECT count(*) FROM standing JOIN student ON id = student_id WHERE class_code = ? AND lab = ?",
                                    course.code(),
                                    lab)
                            .mapTo(int.class)
                            .one()
                    > 0) {
                throw new Refusal(409, "", Message.of("classes.labs.has-work"));
            }
            return sql.execute("DELETE FROM assignment WHERE class_code = ? AND lab = ?", course.code(), lab);
        });
    }

    public List<Extension> extensions(Course course) {
        return database.read(
                sql -> sql.select(
                                "SELECT extension.* FROM extension JOIN student ON id = student_id WHERE class_code = ?",
                                course.code())
                        .map(EXTENSION_ROW)
                        .list(),
                List.of());
    }

    public List<Extension> extensions(Student student) {
        return database.read(
                sql -> sql.select("SELECT * FROM extension WHERE student_id = ?", student.id())
                        .map(EXTENSION_ROW)
                        .list(),
                List.of());
    }

    /** Stores an extension. One with no time and no excuse is deleted. */
    public void extend(Extension it) {
        database.write(sql -> {
            ScoreOutbox.queue(sql, it.studentId(), it.lab());
            return it.due().isSet() || it.excused()
                    ? sql.execute(
                            "INSERT INTO extension VALUES (?, ?, ?, ?) ON CONFLICT (student_id, lab) DO UPDATE SET due = excluded.due, excused = excluded.excused",
                            it.studentId(),
                            it.lab(),
                            it.due().text(),
                            it.excused())
                    : sql.execute("DELETE FROM extension WHERE student_id = ? AND lab = ?", it.studentId(), it.lab());
        });
    }

    static void save(Handle sql, String code, Assignment it) {
        sql.execute(
                "INSERT INTO assignment VALUES (?, ?, (SELECT coalesce(max(place), 0) + 1 FROM assignment WHERE class_code = ?), ?, ?, ?, ?)"
                        + " ON CONFLICT (class_code, lab) DO UPDATE SET"
                        + " opens = excluded.opens, due = excluded.due, solutions = excluded.solutions, hidden = excluded.hidden",
                code,
                it.lab(),
                code,
                it.opens().text(),
                it.due().text(),
                it.solutions().name(),
                it.hidden());
    }

    private static List<Assignment> of(Handle sql, String code) {
        return sql.select("SELECT * FROM assignment WHERE class_code = ? ORDER BY place", code)
                .map(ROW)
                .list();
    }
}
