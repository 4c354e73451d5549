package orbitlab.teaching.classes.store;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** Students' work in the store. */
public record WorkRepository(Database database) {
    private static final String OF_CLASS = " JOIN student ON student.id = student_id WHERE class_code = ?";

    /** How many students made one slip in a question, and what one of them was told. */
    public record SlipCount(String question, String slip, int students, Message explanation) {}

    /** One thing that a student did. Its kind is "answer", "hint" or "solution". */
    public record Event(String question, String kind, String answer, String verdict, String diagnosis) {}

    /** Changes a student's work on a lab. Either all of the change is stored or none of it is. */
    public <T> T change(Student student, String lab, Function<LabTransaction, T> work) {
        return database.write(sql -> work.apply(new LabTransaction(sql, student, lab)));
    }

    public Query state(Student student, String lab) {
        return database.read(sql -> LabTransaction.state(sql, student, lab), Query.EMPTY);
    }

    public List<QuestionProgress> progress(Student student) {
        return database.read(
                sql -> sql.select("SELECT * FROM standing WHERE student_id = ?", student.id())
                        .map(LabTransaction.PROGRESS_ROW)
                        .list(),
                List.of());
    }

    public List<QuestionProgress> progress(Course course, String lab) {
        return database.read(
                sql -> sql.select("SELECT standing.* FROM standing" + OF_CLASS + " AND lab = ?", course.code(), lab)
                        .map(LabTransaction.PROGRESS_ROW)
                        .list(),
                List.of());
    }

    /** What a student has done in a lab, the earliest first. */
    public List<Event> events(Student student, String lab) {
        return database.read(
                sql -> sql.select(
                                "SELECT question, kind, answer, verdict, diagnosis FROM event WHERE student_id = ? AND lab = ? ORDER BY happened, number",
                                student.id(),
                                lab)
                        .map(ConstructorMapper.of(Event.class))
                        .list(),
                List.of());
    }

    /** The ids of the slips that a student has made in a lab. */
    public List<String> slipIds(Student student, String lab) {
        return database.read(
                sql -> sql.select("SELECT slip FROM slip WHERE student_id = ? AND lab = ?", student.id(), lab)
                        .mapTo(String.class)
                        .list(),
                List.of());
    }

    /** The ids of a few students who made a slip. */
    public List<String> madeSlip(Course course, String lab, String question, String slip) {
        return database.read(
                sql -> sql.select(
                                "SELECT student_id FROM slip" + OF_CLASS
                                        + " AND lab = ? AND question = ? AND slip = ? ORDER BY 1 LIMIT 10",
                                course.code(),
                                lab,
                                question,
                                slip)
                        .mapTo(String.class)
                        .list(),
                List.of());
    }

    /** The commonest first. */
    public List<SlipCount> slips(Course course, String lab) {
        return database.read(
                sql -> sql.select(
                                "SELECT question, slip, count(*) AS students, min(explanation) AS explanation FROM slip"
                                        + OF_CLASS + " AND lab = ? GROUP BY question, slip ORDER BY 3 DESC, 2",
                                course.code(),
                                lab)
                        .map((row, context) -> new SlipCount(
                                row.getString(1),
                                row.getString(2),
                                row.getInt(3),
                                StoredMessage.read(row.getString(4))))
                        .list(),
                List.of());
    }

    /** Hands over every answer of a class, the earliest first: student, lab, question, answer, verdict, diagnosis and time. */
    public void withAnswers(Course course, Consumer<Stream<List<String>>> use) {
        String query = "SELECT name, lab, question, answer, verdict, diagnosis, happened FROM event" + OF_CLASS
                + " AND kind = 'answer' ORDER BY happened, number";
        database.stream(sql -> sql.select(query, course.code())
                .setFetchSize(Database.ROWS_AT_ONCE)
                .map((row, context) -> List.of(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        Instant.ofEpochMilli(row.getLong(7)).toString()))
                .useStream(use::accept));
    }
}
