package orbitlab.course.labs.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orbitlab.course.labs.model.Question;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Link;
import org.jspecify.annotations.Nullable;

/**
 * How a lab is being taken: alone, with its answers in the link, or in a class, where the server holds them.
 *
 * @param solutionsOpen whether a worked solution may be asked for
 * @param classContext null for a lab that is taken alone
 */
public record LabSession(boolean solutionsOpen, @Nullable ClassContext classContext) {
    /**
     * What a lab's page needs when it is taken in a class.
     *
     * @param home the class's page
     * @param action where the lab's form is posted
     * @param fields what that form must send back
     * @param shuffle fixes the order in which this student sees each question's choices
     * @param lecture counts the changes of what the teacher is showing
     * @param due when the lab is due; it may be empty
     * @param replies what the teacher replied to written answers, by the question's name
     */
    public record ClassContext(
            Link home,
            String student,
            String action,
            Map<String, String> fields,
            long shuffle,
            long lecture,
            Message due,
            Map<String, String> replies) {}

    /** The places of a question's choices, in the order in which they are shown. */
    List<Integer> order(Question question, int count) {
        List<Integer> places = IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
        if (classContext != null) {
            Collections.shuffle(
                    places,
                    new Random(new SplittableRandom(
                                    classContext.shuffle + question.name().hashCode())
                            .nextLong()));
        }
        return places;
    }
}
