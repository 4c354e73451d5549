package orbitlab.teaching.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.kit.page.Value;
import orbitlab.platform.text.Words;
import orbitlab.platform.web.Table;

/**
 * What the editor shows of a lab: the student's view, the answers of some variants, and the names that its formulas may use.
 *
 * @param picture an svg element
 */
record Preview(Variant variant, String picture, List<Variant.Answer> answers, Table variants, Table names) {
    static final int VARIANTS = 4;

    static Preview of(Lab lab) {
        Variant printed = lab.variant(0);
        List<Variant> shown = IntStream.rangeClosed(0, Math.min(VARIANTS, lab.distinctVariants()))
                .mapToObj(lab::variant)
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < printed.ownNumbers().size(); i++) {
            int place = i;
            rows.add(row(
                    printed.ownNumbers().get(i).label(),
                    shown,
                    it -> it.ownNumbers().get(place).value()));
        }
        lab.questions().stream()
                .filter(Question::marked)
                .forEach(question -> rows.add(row(
                        Words.say("authoring.answer", lab.questions().indexOf(question) + 1),
                        shown,
                        it -> question.task() instanceof Question.Numeric
                                ? it.answer(question).shown()
                                : it.answer(question).plain())));
        Table variants = new Table(
                Words.say("authoring.variants"),
                row(Words.say("labs.field.variant"), shown, it -> Integer.toString(it.number())),
                rows);
        Question last = lab.questions().get(lab.questions().size() - 1);
        return new Preview(
                printed,
                printed.figure().svg(380, 270),
                printed.answers(),
                variants,
                names(printed.before(last).values(last)));
    }

    /** Names with their values and, where we have words for it, their meaning. */
    static Table names(Map<String, Value> values) {
        return Table.of(
                Words.say("authoring.names"),
                new TreeMap<>(values)
                        .entrySet().stream()
                                .map(it -> List.of(
                                        it.getKey(),
                                        it.getValue().shown(5),
                                        Words.knows("labs.quantity." + it.getKey())
                                                ? Words.say("labs.quantity." + it.getKey())
                                                : ""))
                                .toList());
    }

    private static List<String> row(String heading, List<Variant> variants, Function<Variant, String> cell) {
        return Stream.concat(Stream.of(heading), variants.stream().map(cell)).toList();
    }
}
