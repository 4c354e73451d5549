package orbitlab.teaching.classes.store;

import java.util.List;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** The polls that teachers have typed, and the counts of the polls that have ended. */
public record PollRepository(Database database) {
    private static final int MOST_OWN = 200;

    /** A poll that a teacher typed. Its right choice is a letter, or "" if it has none. */
    public record OwnPoll(int number, String question, List<String> choices, String right) {}

    /** How many votes one choice got in one round of a poll. */
    public record FinishedVote(long ended, String poll, Course.PollStage stage, String choice, int votes) {}

    /** The latest first. */
    public List<OwnPoll> own(Course course) {
        return database.read(
                sql -> sql.select(
                                "SELECT number, question, choices, right_letter FROM own_poll WHERE class_code = ? ORDER BY number DESC",
                                course.code())
                        .map((row, context) -> new OwnPoll(
                                row.getInt(1),
                                row.getString(2),
                                row.getString(3).lines().toList(),
                                row.getString(4)))
                        .list(),
                List.of());
    }

    /** Stores a poll, and returns its number. */
    public int add(Course course, String question, List<String> choices, String right) {
        return database.write(sql -> {
            CourseRepository.lock(sql, course.code());
            int number = sql.select("SELECT count(*) FROM own_poll WHERE class_code = ?", course.code())
                            .mapTo(int.class)
                            .one()
                    + 1;
            if (number > MOST_OWN) {
                throw new Refusal(409, "question", Message.of("classes.limit.polls", MOST_OWN));
            }
            sql.execute(
                    "INSERT INTO own_poll VALUES (?, ?, ?, ?, ?)",
                    course.code(),
                    number,
                    question,
                    String.join("\n", choices),
                    right);
            return number;
        });
    }

    public void copyOwn(Course from, Course to) {
        database.write(sql -> sql.execute(
                "INSERT INTO own_poll SELECT ?, number, question, choices, right_letter FROM own_poll WHERE class_code = ?",
                to.code(),
                from.code()));
    }

    /** The latest first. */
    public List<FinishedVote> finished(Course course) {
        return database.read(
                sql -> sql.select(
                                "SELECT ended, poll, stage, choice, votes FROM finished_vote WHERE class_code = ? ORDER BY ended DESC",
                                course.code())
                        .map(ConstructorMapper.of(FinishedVote.class))
                        .list(),
                List.of());
    }

    /** Keeps the counts of a class's present poll, and forgets who voted for what. */
    static int finish(Handle sql, Course course) {
        sql.execute(
                "INSERT INTO finished_vote SELECT code, ?, poll, stage, choice, count(*) FROM vote JOIN student ON id = student_id"
                        + " JOIN class ON code = class_code WHERE code = ? GROUP BY code, poll, stage, choice",
                System.currentTimeMillis(),
                course.code());
        return sql.execute(
                "DELETE FROM vote WHERE student_id IN (SELECT id FROM student WHERE class_code = ?)", course.code());
    }
}
