package orbitlab.teaching.classes.store;

import java.util.LinkedHashMap;
import java.util.Map;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import org.jdbi.v3.core.Handle;

/**
 * Moves all of one student's work into another's record. Every try is kept, and each question counts with its better
 * result. The two had different numbers, so each lab goes on with the numbers of the record that got further in it.
 */
final class StudentMerge {
    private final Handle sql;
    private final Student kept;
    private final Student dropped;

    /** The record that is kept is the one from the roster, or else the first. */
    StudentMerge(Handle sql, Student one, Student other) {
        boolean keepOther = one.origin() != Student.Origin.ROSTER && other.origin() == Student.Origin.ROSTER;
        this.sql = sql;
        kept = keepOther ? other : one;
        dropped = keepOther ? one : other;
    }

    Student run() {
        CourseRepository.lock(sql, kept.classCode());
        if (sql.execute("UPDATE student SET events = events WHERE id IN (?, ?)", kept.id(), dropped.id()) != 2) {
            throw new Refusal(409, "student", Message.of("classes.merge.choose"));
        }
        sql.execute("UPDATE lti_user SET student_id = ? WHERE student_id = ?", kept.id(), dropped.id());
        sql.select("SELECT DISTINCT lab FROM standing WHERE student_id = ?", kept.id())
                .mapTo(String.class)
                .list()
                .forEach(lab -> ScoreOutbox.queue(sql, kept.id(), lab));
        sql.select("SELECT lab FROM lab_state WHERE student_id = ?", dropped.id())
                .mapTo(String.class)
                .list()
                .forEach(this::mergeLab);
        moveEvents();
        copyRows("slip", "lab, question, slip, explanation");
        copyRows("reply", "lab, question, words");
        copyRows("extension", "lab, due, excused");
        copyRows("vote", "stage, choice");
        sql.execute("UPDATE token SET student_id = ? WHERE student_id = ?", kept.id(), dropped.id());
        if (kept.joined() == 0 && dropped.joined() > 0) {
            sql.execute(
                    "UPDATE student SET joined = ?, variant = ? WHERE id = ?",
                    dropped.joined(),
                    dropped.variant(),
                    kept.id());
        }
        StudentRepository.update(sql, kept, kept.person().filledFrom(dropped.mended()), kept.origin());
        sql.execute("DELETE FROM student WHERE id = ?", dropped.id());
        return kept;
    }

    private void mergeLab(String lab) {
        var into = new LabTransaction(sql, kept, lab);
        var from = new LabTransaction(sql, dropped, lab);
        boolean switched = into.progress().isEmpty() || correctCount(from) > correctCount(into);
        Query state = switched ? from.state() : into.state();
        Map<String, QuestionProgress> merged = new LinkedHashMap<>();
        (switched ? from : into).progress().forEach(it -> merged.put(it.question(), it));
        for (QuestionProgress other : (switched ? into : from).progress()) {
            merged.merge(other.question(), other, QuestionProgress::joinedWith);
            // A written answer holds for any numbers.
            if (other.tone().equals("written") && !state.has(other.question())) {
                state = state.with(other.question(), other.answer());
            }
        }
        into.replaceState(state);
        merged.values().forEach(into::save);
    }

    private static long correctCount(LabTransaction work) {
        return work.progress().stream().filter(QuestionProgress::correct).count();
    }

    private void moveEvents() {
        sql.execute(
                "UPDATE event SET request_id = student_id || ' ' || request_id WHERE student_id = ?"
                        + " AND request_id IN (SELECT request_id FROM event WHERE student_id = ?)",
                dropped.id(),
                kept.id());
        int moved = sql.execute("UPDATE event SET student_id = ? WHERE student_id = ?", kept.id(), dropped.id());
        sql.execute("UPDATE student SET events = events + ? WHERE id = ?", moved, kept.id());
    }

    private void copyRows(String table, String columns) {
        sql.execute(
                "INSERT INTO " + table + " SELECT ?, " + columns + " FROM " + table
                        + " WHERE student_id = ? ON CONFLICT DO NOTHING",
                kept.id(),
                dropped.id());
    }
}
