package orbitlab.teaching.classes.store;

import java.util.List;
import java.util.Optional;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** A transaction on one student's work in one lab. It locks the student's row. */
public final class LabTransaction {
    public static final int MOST_EVENTS = 3000;
    public static final int MOST_IN_CLASS = 250_000;

    /** The board reads thousands of these rows a second, so they are read by the places of their columns. */
    static final RowMapper<QuestionProgress> PROGRESS_ROW = (row, context) -> new QuestionProgress(
            row.getString(1),
            row.getString(2),
            row.getString(3),
            row.getString(4),
            row.getString(5),
            row.getInt(6),
            row.getBoolean(7),
            row.getInt(8),
            row.getBoolean(9),
            row.getLong(10));

    private final Handle sql;
    private final Student student;
    private final String lab;

    /** The state as it is in the store, once it has been read or written. */
    private @Nullable Query state;

    private boolean scoreQueued;

    /** What was said of an answer. */
    public record Verdict(String verdict, String diagnosis) {}

    LabTransaction(Handle sql, Student student, String lab) {
        this.sql = sql;
        this.student = student;
        this.lab = lab;
        if (sql.execute("UPDATE student SET events = events WHERE id = ?", student.id()) == 0) {
            throw new Refusal(401, "", Message.of("classes.not-a-student"));
        }
    }

    public Query state() {
        if (state == null) {
            state = state(sql, student, lab);
        }
        return state;
    }

    static Query state(Handle sql, Student student, String lab) {
        String kept = sql.select("SELECT state FROM lab_state WHERE student_id = ? AND lab = ?", student.id(), lab)
                .mapTo(String.class)
                .findOne()
                .orElse("");
        return parsed(kept, student);
    }

    /** A lab has the student's own variant, unless it was begun in a record that has been merged into theirs. */
    private static Query parsed(String kept, Student student) {
        return Query.parse(kept).withDefaults(Query.EMPTY.with("variant", Integer.toString(student.variant())));
    }

    public void save(Query fresh) {
        if (state == null || !state.toString().equals(fresh.toString())) {
            replaceState(fresh);
        }
    }

    void replaceState(Query fresh) {
        String text = fresh.toString();
        state = parsed(text, student);
        sql.execute(
                "INSERT INTO lab_state VALUES (?, ?, ?) ON CONFLICT (student_id, lab) DO UPDATE SET state = excluded.state",
                student.id(),
                lab,
                text);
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
                    Message.of(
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

    public List<QuestionProgress> progress() {
        return sql.select("SELECT * FROM standing WHERE student_id = ? AND lab = ?", student.id(), lab)
                .map(PROGRESS_ROW)
                .list();
    }

    public QuestionProgress progressIn(String question) {
        return progress().stream()
                .filter(it -> it.question().equals(question))
                .findFirst()
                .orElse(QuestionProgress.blank(student, lab, question));
    }

    public void save(QuestionProgress it) {
        sql.execute(
                "INSERT INTO standing VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (student_id, lab, question) DO UPDATE SET"
                        + " answer = excluded.answer, tone = excluded.tone, misses = excluded.misses, first_try = excluded.first_try,"
                        + " hints = excluded.hints, solution = excluded.solution, changed = excluded.changed",
                student.id(),
                lab,
                it.question(),
                it.answer(),
                it.tone(),
                it.misses(),
                it.firstTry(),
                it.hints(),
                it.solution(),
                it.changed());
        if (!scoreQueued) {
            ScoreOutbox.queue(sql, student.id(), lab);
            scoreQueued = true;
        }
    }

    public void noteSlip(String question, String slip, Message explanation) {
        sql.execute(
                "INSERT INTO slip VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                student.id(),
                lab,
                question,
                slip,
                StoredMessage.write(explanation));
    }

    public void removeSlip(String slip) {
        sql.execute("DELETE FROM slip WHERE student_id = ? AND lab = ? AND slip = ?", student.id(), lab, slip);
    }
}
