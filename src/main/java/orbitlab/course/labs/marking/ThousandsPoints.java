package orbitlab.course.labs.marking;

import java.util.regex.Pattern;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.web.Query;

/**
 * People who write a decimal comma often put a point between thousands, as in "11.250". Marking is the same in every
 * language and takes that point for the decimal mark, so it is removed from their answers first.
 */
public final class ThousandsPoints {
    private static final Pattern POINT = Pattern.compile("(?<![\\d.,])([1-9]\\d{0,2})\\.(\\d{3})(?![\\d.,])");

    private ThousandsPoints() {}

    /** The answers, without any such point that is all that keeps one from being right. */
    public static Query removed(Variant variant, Query answers) {
        Query result = answers;
        for (Question question : variant.lab().questions()) {
            String typed = answers.get(question.name());
            String without = POINT.matcher(typed).replaceFirst("$1$2");
            var reader = new AnswerReader(variant, question);
            if (question.task() instanceof Question.Numeric
                    && !without.equals(typed)
                    && !reader.accepts(typed)
                    && reader.accepts(without)) {
                result = result.with(question.name(), without);
            }
        }
        return result;
    }
}
