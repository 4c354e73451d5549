package orbitlab.teaching.classes.store;

import java.util.Map;
import java.util.stream.Collectors;

/** What teachers have replied to written answers. */
public record ReplyRepository(Database database) {
    /** The replies to one question, by the student's id. */
    public Map<String, String> of(Course course, String lab, String question) {
        return pairs(
                "SELECT student_id, words FROM reply JOIN student ON id = student_id WHERE class_code = ? AND lab = ? AND question = ?",
                course.code(),
                lab,
                question);
    }

    /** The replies to one student in a lab, by the question's name. */
    public Map<String, String> of(Student student, String lab) {
        return pairs("SELECT question, words FROM reply WHERE student_id = ? AND lab = ?", student.id(), lab);
    }

    /** For each lab in which a student has a reply, a question that has one. */
    public Map<String, String> of(Student student) {
        return pairs("SELECT lab, min(question) FROM reply WHERE student_id = ? GROUP BY lab", student.id());
    }

    /** Stores replies, by the student's id. An empty one is deleted. */
    public void save(String lab, String question, Map<String, String> replies) {
        database.write(sql -> {
            replies.forEach((student, words) -> {
                sql.execute(
                        "DELETE FROM reply WHERE student_id = ? AND lab = ? AND question = ?", student, lab, question);
                if (!words.isEmpty()) {
                    sql.execute("INSERT INTO reply VALUES (?, ?, ?, ?)", student, lab, question, words);
                }
            });
            return replies;
        });
    }

    private Map<String, String> pairs(String query, Object... arguments) {
        return database.read(
                sql -> sql.select(query, arguments)
                        .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                Map.of());
    }
}
