package orbitlab.classes.store;

import java.util.List;
import java.util.Optional;
import orbitlab.web.Query;
import orbitlab.web.Refusal;
import orbitlab.web.Words;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** One student's work on one lab, inside a transaction in which nobody else can change it. */
public final class WorkInHand {
    public static final int MOST_EVENTS = 3000;
    public static final int MOST_IN_CLASS = 250_000;

    static final RowMapper<Standing> STANDING = ConstructorMapper.of(Standing.class);

    private final Handle sql;
    private final Student student;
    private final String lab;

    /** What was said of an answer. */
    public record Verdict(String verdict, String diagnosis) {}

    WorkInHand(Handle sql, Student student, String lab) {
        this.sql = sql;
        this.student = student;
        this.lab = lab;
        if (sql.execute("UPDATE student SET events = events WHERE id = ?", student.id()) == 0) {
            throw new Refusal(401, "", Words.say("classes.not-a-student"));
        }
    }

    public Query state() {
        return state(sql, student, lab);
    }

    static Query state(Handle sql, Student student, String lab) {
        String kept = sql.select("SELECT state FROM lab_state WHERE student_id = ? AND lab = ?", student.id(), lab)
                .mapTo(String.class)
                .findOne()
                .orElse("");
        return Query.parse(kept).with("variant", Integer.toString(student.variant()));
    }

    public void keep(Query state) {
        sql.execute(
                "INSERT INTO lab_state VALUES (?, ?, ?) ON CONFLICT (student_id, lab) DO UPDATE SET state = excluded.state",
                student.id(),
                lab,
                state.toString());
    }

    /** What was said when a request was first made, if this is a retry. */
    public Optional<Verdict> earlier(String requestId) {
        return sql.select(
                        "SELECT verdict, diagnosis FROM event WHERE student_id = ? AND request_id = ?",
                        student.id(),
                        requestId)
                .map((row, context) -> new Verdict(row.getString(1), row.getString(2)))
                .findOne();
    }

    /**
     * Adds to the record.
     *
     * @param kind "answer", "hint" or "solution"
     */
    public void log(String requestId, String question, String kind, String answer, Verdict said) {
        int own = sql.select("SELECT events FROM student WHERE id = ?", student.id())
                .mapTo(int.class)
                .one();
        if (own >= MOST_EVENTS
                || sql.select("SELECT sum(events) FROM student WHERE class_code = ?", student.classCode())
                                .mapTo(long.class)
                                .one()
                        >= MOST_IN_CLASS) {
            throw new Refusal(
                    409,
                    "",
                    Words.say(
                            own >= MOST_EVENTS ? "classes.limit.events" : "classes.limit.class-events",
                            MOST_EVENTS,
                            MOST_IN_CLASS));
        }
        sql.execute("UPDATE student SET events = events + 1 WHERE id = ?", student.id());
        sql.execute(
                "INSERT INTO event VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                student.id(),
                requestId,
                own + 1,
                lab,
                question,
                kind,
                answer,
                said.verdict,
                said.diagnosis,
                System.currentTimeMillis());
    }

    public List<Standing> standings() {
        return sql.select("SELECT * FROM standing WHERE student_id = ? AND lab = ?", student.id(), lab)
                .map(STANDING)
                .list();
    }

    public Standing standing(String question) {
        return standings().stream()
                .filter(it -> it.question().equals(question))
                .findFirst()
                .orElse(Standing.blank(student, lab, question));
    }

    public void keep(Standing standing) {
        sql.execute(
                "DELETE FROM standing WHERE student_id = ? AND lab = ? AND question = ?",
                student.id(),
                lab,
                standing.question());
        sql.createUpdate(
                        "INSERT INTO standing VALUES (:studentId, :lab, :question, :answer, :tone, :misses, :firstTry, :hints, :solution, :changed)")
                .bindMethods(standing)
                .execute();
    }

    public void noteSlip(String question, String slip, String explanation) {
        sql.execute(
                "INSERT INTO slip VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                student.id(),
                lab,
                question,
                slip,
                explanation);
    }
}
