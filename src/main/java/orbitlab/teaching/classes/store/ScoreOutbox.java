package orbitlab.teaching.classes.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import org.jdbi.v3.core.Handle;

/**
 * The scores that wait to be sent to a platform. One is marked as due in the transaction that changes the work, and is counted
 * only when it is sent. So none is lost, and the latest wins.
 */
public record ScoreOutbox(Database database) {
    private static final String DUE =
            " FROM lti_score JOIN lti_course USING (class_code) JOIN class ON code = class_code WHERE revision > delivered AND NOT archived";
    private static final String KEY = " WHERE student_id = ? AND lab = ? AND link_id = ?";

    /** Moodle takes a score only in a later whole second than the last. */
    private static final int LEAST_GAP_MILLIS = 1000;

    /**
     * A score that is due.
     *
     * @param correct the count to send; empty if there is nothing new to tell
     * @param link empty if no item of the platform has opened this lab
     */
    public record Due(
            String classCode,
            String studentId,
            String lab,
            String linkId,
            int revision,
            int failures,
            String subject,
            OptionalInt correct,
            Optional<LinkedCourseRepository.ResourceLink> link) {}

    /** A score that has not arrived. Its problem is empty if it has not been tried. */
    public record Waiting(String student, String lab, Message problem) {}

    /** What a teacher is told. */
    public record Report(boolean firstTry, List<Waiting> waiting, Message rosterProblem) {
        public boolean hasProblem() {
            return waiting.stream().anyMatch(it -> !it.problem.isEmpty());
        }

        /** The scores that wait, by their problem. */
        public Map<Message, List<Waiting>> byProblem() {
            return waiting.stream()
                    .collect(Collectors.groupingBy(Waiting::problem, LinkedHashMap::new, Collectors.toList()));
        }
    }

    /** The ids of the platforms for which a score or a roster is due. */
    public List<String> platformsWithWork() {
        long now = System.currentTimeMillis();
        return database.read(
                sql -> sql.select(
                                "SELECT id FROM lti_platform WHERE busy_until <= ? AND id IN (SELECT platform_id" + DUE
                                        + " AND next_try <= ? AND sent_at <= ?"
                                        + " UNION SELECT platform_id FROM lti_course WHERE roster_due)",
                                now,
                                now,
                                now - LEAST_GAP_MILLIS)
                        .mapTo(String.class)
                        .list(),
                List.of());
    }

    /** Those that have never failed come first. */
    public Optional<Due> next(String platformId) {
        long now = System.currentTimeMillis();
        return database.read(
                sql -> sql.select(
                                "SELECT lti_score.*, first_try" + DUE
                                        + " AND platform_id = ? AND next_try <= ? AND sent_at <= ? ORDER BY next_try, sent_at LIMIT 1",
                                platformId,
                                now,
                                now - LEAST_GAP_MILLIS)
                        .map((row, context) -> due(sql, row))
                        .findOne(),
                Optional.empty());
    }

    /** Notes that a score is about to go, so that it is sent again if we never learn what became of it. */
    public void sending(Due it) {
        update(it, "accepted = -1, sent_at = ?", System.currentTimeMillis());
    }

    /** The score stays due if the work has changed meanwhile. */
    public void delivered(Due it) {
        update(
                it,
                "delivered = ?, failures = 0, next_try = 0, problem = ''"
                        + (it.correct.isPresent()
                                ? ", accepted = " + it.correct.getAsInt() + ", sent_at = " + System.currentTimeMillis()
                                : ""),
                it.revision);
    }

    public void failed(Due it, Message problem, Duration pause) {
        update(
                it,
                "failures = failures + 1, next_try = ?, problem = ?",
                System.currentTimeMillis() + pause.toMillis(),
                StoredMessage.write(problem));
    }

    public Report report(Course course) {
        var none = new Report(false, List.of(), Message.EMPTY);
        return database.read(
                sql -> {
                    List<Waiting> waiting = sql.select(
                                    "SELECT DISTINCT name, lab, problem, student_id FROM lti_score JOIN student ON id = student_id WHERE lti_score.class_code = ? AND revision > delivered"
                                            + " AND (sent_at > 0 OR EXISTS (SELECT 1 FROM standing WHERE standing.student_id = id AND standing.lab = lti_score.lab AND tone <> '')) ORDER BY name, lab",
                                    course.code())
                            .map((row, context) -> new Waiting(
                                    row.getString(1), row.getString(2), StoredMessage.read(row.getString(3))))
                            .list();
                    return sql.select(
                                    "SELECT first_try, roster_problem FROM lti_course WHERE class_code = ?",
                                    course.code())
                            .map((row, context) ->
                                    new Report(row.getBoolean(1), waiting, StoredMessage.read(row.getString(2))))
                            .findOne()
                            .orElse(none);
                },
                none);
    }

    /** Chooses which score counts, and sends all of a class's scores again at once. */
    public void sendAgain(Course course, boolean firstTry) {
        database.write(sql -> {
            sql.execute(
                    "UPDATE lti_platform SET busy_until = 0 WHERE sender = '' AND id = (SELECT platform_id FROM lti_course WHERE class_code = ?)",
                    course.code());
            sql.execute(
                    "UPDATE lti_course SET first_try = ?, roster_due = (roster_url <> '') WHERE class_code = ?",
                    firstTry,
                    course.code());
            return sql.execute(
                    "UPDATE lti_score SET revision = revision + 1, accepted = -1, failures = 0, next_try = 0 WHERE class_code = ?",
                    course.code());
        });
    }

    /** Marks a student's score as due, if they have come from a platform. */
    static void queue(Handle sql, String studentId, String lab) {
        if (sql.execute("UPDATE lti_score SET revision = revision + 1 WHERE student_id = ? AND lab = ?", studentId, lab)
                == 0) {
            sql.execute(
                    "INSERT INTO lti_score (class_code, student_id, lab, link_id) SELECT class_code, student_id, ?, '' FROM lti_user WHERE student_id = ? AND graded ON CONFLICT DO NOTHING",
                    lab,
                    studentId);
        }
    }

    /** From now on, a student's score in a lab goes to a link. It is due at once if they have worked on that lab. */
    static void address(Handle sql, Student student, LinkedCourseRepository.ResourceLink link) {
        sql.execute("DELETE FROM lti_score" + KEY, student.id(), link.lab(), "");
        sql.execute(
                "INSERT INTO lti_score (class_code, student_id, lab, link_id, revision) VALUES (?, ?, ?, ?, (SELECT count(*) FROM standing WHERE student_id = ? AND lab = ?)) ON CONFLICT DO NOTHING",
                student.classCode(),
                student.id(),
                link.lab(),
                link.id(),
                student.id(),
                link.lab());
    }

    /** Nothing is sent for an excused student, nor before a first answer. Work that was cleared is sent as 0. */
    private static Due due(Handle sql, ResultSet row) throws SQLException {
        String code = row.getString("class_code");
        String student = row.getString("student_id");
        String lab = row.getString("lab");
        String linkId = row.getString("link_id");
        List<QuestionProgress> work = sql.select(
                        "SELECT * FROM standing WHERE student_id = ? AND lab = ? AND tone <> ''", student, lab)
                .map(LabTransaction.PROGRESS_ROW)
                .list();
        int correct = (int) work.stream()
                .filter(row.getBoolean("first_try") ? QuestionProgress::firstTry : QuestionProgress::correct)
                .count();
        boolean excused = sql.select(
                        "SELECT 1 FROM extension WHERE student_id = ? AND lab = ? AND excused", student, lab)
                .mapTo(int.class)
                .findOne()
                .isPresent();
        boolean news = !excused && correct != row.getInt("accepted") && (!work.isEmpty() || row.getLong("sent_at") > 0);
        return new Due(
                code,
                student,
                lab,
                linkId,
                row.getInt("revision"),
                row.getInt("failures"),
                sql.select("SELECT coalesce(min(subject), '') FROM lti_user WHERE student_id = ? AND graded", student)
                        .mapTo(String.class)
                        .one(),
                news ? OptionalInt.of(correct) : OptionalInt.empty(),
                sql.select(
                                "SELECT * FROM lti_link WHERE class_code = ? AND lab = ? AND ? IN ('', link_id) ORDER BY made DESC LIMIT 1",
                                code,
                                lab,
                                linkId)
                        .map(LinkedCourseRepository.LINK_ROW)
                        .findOne());
    }

    private void update(Due it, String columns, Object... values) {
        database.write(sql -> sql.execute(
                "UPDATE lti_score SET " + columns + KEY,
                Stream.concat(Stream.of(values), Stream.of(it.studentId, it.lab, it.linkId))
                        .toArray()));
    }
}
