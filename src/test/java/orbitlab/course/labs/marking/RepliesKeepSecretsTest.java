package orbitlab.course.labs.marking;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.TestSite;
import orbitlab.course.labs.model.Calculation;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.Content;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Query;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No reply prints the answer to a question that is still open. The replies are read as text, as a student reads them. */
class RepliesKeepSecretsTest {
    private static final String NUMBER = "\\d+(?:\u00a0\\d{3})*(?:\\.\\d+)?";

    static List<Lab> labs() {
        return TestSite.labs(new Content()).all();
    }

    /** The numbers in a text that have a unit after them, or all its numbers for a quantity that has no unit. */
    static List<Double> quantities(String text, Unit unit) {
        return numerals(
                        text,
                        unit.symbol().isEmpty() ? "(?!\\d)" : "\u00a0?" + Pattern.quote(unit.symbol()) + "(?![/\\w])")
                .map(Double::valueOf)
                .toList();
    }

    private static Stream<String> numerals(String text, String after) {
        return Pattern.compile("(" + NUMBER + ")" + after)
                .matcher(text)
                .results()
                .map(it -> it.group(1).replace("\u00a0", ""));
    }

    @ParameterizedTest
    @MethodSource("labs")
    void overEveryChoiceSlipAndHint(Lab lab) {
        for (int number : List.of(0, 7)) {
            Variant variant = lab.variant(number);
            for (Question question : lab.questions()) {
                for (String typed : answers(variant, question)) {
                    Query answer = Query.EMPTY.with(question.name(), typed);
                    Feedback said = Marking.of(variant, answer).get(question.name());
                    List<Message> reply = new ArrayList<>(said.sentences());
                    if (question.task() instanceof Question.Numeric && !said.correct()) {
                        FlownAnswer.of(variant, question, answer).ifPresent(flown -> reply.add(flown.sentence()));
                    }
                    reply.forEach(sentence ->
                            check(variant, said.correct() ? question : null, typed, sentence.in(Messages.ENGLISH)));
                }
                question.hints()
                        .forEach(hint -> check(
                                variant, null, "", variant.fill(hint, question).in(Messages.ENGLISH)));
                check(variant, null, "", variant.printed(question).ask().in(Messages.ENGLISH));
            }
        }
    }

    @Test
    void theReasonReturnsOnceTheQuestionIsAnswered() {
        String address = "/labs/reading-an-orbit?all.shown=yes&climbing=b";
        assertThat(site().get(address).html().expectFirst("#climbing-feedback").text())
                .contains("negative v")
                .doesNotContain("1.766");
        assertThat(site().get(address + "&vr1=1.766")
                        .html()
                        .expectFirst("#climbing-feedback")
                        .text())
                .contains("1.766");
    }

    /** Every choice; or the right number, and what every slip gives. */
    private static List<String> answers(Variant variant, Question question) {
        if (question.task() instanceof Question.Conceptual task) {
            return IntStream.range(0, task.choices().size())
                    .mapToObj(Question::letter)
                    .toList();
        }
        if (!(question.task() instanceof Question.Numeric task)) {
            return List.of();
        }
        Calculation right = variant.before(question);
        List<SolutionMethod> methods = SolutionMethod.of(variant, question, task, right);
        Value value = variant.target(question).value();
        Stream<SlipCandidate> slips = Stream.of(
                        ListedSlips.outcomes(variant, question, task, OpenAnswers.NONE, right),
                        ConceptSlips.of(variant, question, task, right),
                        FormulaSlips.of(methods, SlipCandidate.Likelihood.COMMON),
                        methods.stream()
                                .flatMap(it -> RoundingSlips.of(it, OpenAnswers.NONE).stream())
                                .toList())
                .flatMap(List::stream);
        return Stream.concat(Stream.of(value.quantity()), slips.map(SlipCandidate::value))
                .filter(it -> Double.isFinite(it) && Math.abs(it) < 1e15)
                .map(it -> Figures.typed(value.unit().count(it), 5))
                .distinct()
                .toList();
    }

    /** A printed number tells an answer if it has three figures or more, and agrees with it to about four. */
    private static void check(Variant variant, Question answered, String typed, String text) {
        for (Question open : ConsequencesTest.numeric(variant.lab())) {
            Value value = variant.target(open).value();
            double answer = Math.abs(value.unit().count(value.quantity()));
            boolean typedIt = typed.matches("-?[\\d.]+")
                    && Math.abs(Math.abs(Double.parseDouble(typed)) / answer - 1) < 1e-3
                    && answered == null;
            if (!open.equals(answered) && !typedIt) {
                assertThat(numerals(text, "")
                                .filter(it -> it.replace(".", "")
                                                .replaceAll("^0+|0+$", "")
                                                .length()
                                        >= 3)
                                .map(Double::valueOf))
                        .as("%s, after %s: “%s” tells the answer to %s", variant.address(), typed, text, open.name())
                        .noneMatch(printed -> Math.abs(printed / answer - 1) < 5e-4);
            }
        }
    }
}
