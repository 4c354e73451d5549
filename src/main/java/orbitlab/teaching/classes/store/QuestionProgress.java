package orbitlab.teaching.classes.store;

/**
 * A student's progress in one question: a row of the table "standing".
 *
 * @param tone how their latest answer is marked, as in Feedback, or "" if they have given none
 * @param misses how many wrong answers they gave, not counting trials
 * @param firstTry whether they were right before any wrong answer or solution
 * @param changed when they last answered, or 0
 */
public record QuestionProgress(
        String studentId,
        String lab,
        String question,
        String answer,
        String tone,
        int misses,
        boolean firstTry,
        int hints,
        boolean solution,
        long changed) {
    public static QuestionProgress blank(Student student, String lab, String question) {
        return new QuestionProgress(student.id(), lab, question, "", "", 0, false, 0, false, 0);
    }

    public boolean correct() {
        return tone.equals("correct");
    }

    public QuestionProgress answered(String typed, String marked, long now) {
        boolean miss = marked.equals("incorrect") || marked.equals("follows");
        return new QuestionProgress(
                studentId,
                lab,
                question,
                typed,
                marked,
                misses + (miss ? 1 : 0),
                firstTry || (marked.equals("correct") && misses == 0 && !solution),
                hints,
                solution,
                now);
    }

    /** The same answer, marked again because an earlier one has changed. */
    public QuestionProgress remarked(String marked) {
        return new QuestionProgress(
                studentId, lab, question, answer, marked, misses, firstTry, hints, solution, changed);
    }

    /** This progress together with that of another record of the same student. The other's answer counts only if it is better. */
    QuestionProgress joinedWith(QuestionProgress other) {
        QuestionProgress better = tone.isEmpty() || (other.correct() && !correct()) ? other : this;
        return new QuestionProgress(
                studentId,
                lab,
                question,
                better.answer,
                better.tone,
                misses + other.misses,
                firstTry || other.firstTry,
                hints + other.hints,
                solution || other.solution,
                better.changed);
    }

    public QuestionProgress helped(boolean withSolution) {
        return new QuestionProgress(
                studentId,
                lab,
                question,
                answer,
                tone,
                misses,
                firstTry,
                hints + (withSolution ? 0 : 1),
                solution || withSolution,
                changed);
    }
}
