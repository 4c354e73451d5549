package orbitlab.teaching.classes.store;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import orbitlab.teaching.classes.store.Course.PollStage;

/** What a teacher is showing a class, and the votes in its poll. */
public record LectureRepository(Database database) {
    /** Sends an address to the phones, or "" to stop. */
    public void show(Course course, String address) {
        database.write(sql -> sql.execute(
                "UPDATE class SET shown = ?, lecture = lecture + 1 WHERE code = ?", address, course.code()));
    }

    /** Starts a poll, or with "" ends one. Either way the last one is finished. */
    public void pose(Course course, String poll) {
        database.write(sql -> {
            CourseRepository.lock(sql, course.code());
            PollRepository.finish(sql, course);
            return sql.execute(
                    "UPDATE class SET poll = ?, poll_stage = ?, shown = '', lecture = lecture + 1 WHERE code = ?",
                    poll,
                    (poll.isEmpty() ? PollStage.NONE : PollStage.FIRST_VOTE).name(),
                    course.code());
        });
    }

    /** Goes on from a stage. A second click, or a retry, finds it past that stage and does nothing. */
    public void advance(Course course, PollStage from, String address) {
        database.write(sql -> sql.execute(
                "UPDATE class SET poll_stage = ?, shown = ?, lecture = lecture + 1 WHERE code = ? AND poll_stage = ?",
                from.next().name(),
                address,
                course.code(),
                from.name()));
    }

    /** Casts or changes a vote, and says whether that stage of that poll was still open. */
    public boolean vote(Student student, String poll, PollStage stage, String choice) {
        return database.write(sql -> sql.execute(
                        "INSERT INTO vote SELECT student.id, poll_stage, ? FROM student JOIN class ON code = class_code"
                                + " WHERE student.id = ? AND poll = ? AND poll_stage = ? ON CONFLICT (student_id, stage) DO UPDATE SET choice = excluded.choice",
                        choice,
                        student.id(),
                        poll,
                        stage.name()))
                > 0;
    }

    public String voteOf(Student student, PollStage stage) {
        return database.read(
                sql -> sql.select(
                                "SELECT choice FROM vote WHERE student_id = ? AND stage = ?",
                                student.id(),
                                stage.name())
                        .mapTo(String.class)
                        .findOne()
                        .orElse(""),
                "");
    }

    /** The number of votes for each letter. */
    public Map<String, Integer> tally(Course course, PollStage stage) {
        return database.read(
                sql -> sql
                        .select(
                                "SELECT choice, count(*) FROM vote JOIN student ON id = student_id WHERE class_code = ? AND stage = ? GROUP BY choice",
                                course.code(),
                                stage.name())
                        .map((row, context) -> Map.entry(row.getString(1), row.getInt(2)))
                        .list()
                        .stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                Map.of());
    }

    /** What a phone asks for every few seconds. The names are those of its JSON. */
    public record Now(long lecture, boolean showing) {}

    /** The state of the lecture for the student who holds a token. It is by far the commonest request, and so is one query. */
    public Optional<Now> now(String code, String token) {
        String query =
                "SELECT lecture, shown, poll_stage FROM class JOIN student ON class_code = code JOIN token ON student_id = id"
                        + " WHERE hash = ? AND kind = 'SESSION' AND code = ?";
        return database.read(
                sql -> sql.select(query, Secrets.hash(token), code)
                        .map((row, context) -> new Now(
                                row.getLong(1),
                                !row.getString(2).isEmpty() || PollStage.valueOf(row.getString(3)) != PollStage.NONE))
                        .findOne(),
                Optional.empty());
    }
}
