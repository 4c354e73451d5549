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
import orbitlab.kit.plot.Figure;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Table;

/**
 * What the editor shows of a lab: the student's view, the answers of some variants, and the names that its formulas may use.
 *
 *
 */
record Preview(Variant variant, Figure picture, List<Variant.Answer> answers, Table variants, Table names) {
    static final int VARIANTS = 4;

    static Preview of(Lab lab) {
        Variant printed = lab.variant(0);
        List<Variant> shown = IntStream.rangeClosed(0, Math.min(VARIANTS, lab.distinctVariants()))
                .mapToObj(lab::variant)
                .toList();
        List<List<Message>> rows = new ArrayList<>();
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
                        Message.of("authoring.answer", lab.questions().indexOf(question) + 1),
                        shown,
                        it -> question.task() instanceof Question.Numeric
                                ? it.answer(question).shown()
                                : Message.literal(it.answer(question).plain()))));
        Table variants = new Table(
                Message.of("authoring.variants"),
                row(Message.of("labs.field.variant"), shown, it -> Message.literal(Integer.toString(it.number()))),
                rows);
        Question last = lab.questions().get(lab.questions().size() - 1);
        return new Preview(
                printed,
                printed.figure(),
                printed.answers(),
                variants,
                names(printed.before(last).values(last)));
    }

    /** Names with their values and, where we have words for it, their meaning. */
    static Table names(Map<String, Value> values) {
        return Table.of(
                Message.of("authoring.names"),
                new TreeMap<>(values)
                        .entrySet().stream()
                                .map(it -> List.of(
                                        it.getKey(),
                                        it.getValue().shown(5),
                                        Messages.has("labs.quantity." + it.getKey())
                                                ? Message.of("labs.quantity." + it.getKey())
                                                : ""))
                                .toList());
    }

    private static List<Message> row(Message heading, List<Variant> variants, Function<Variant, Message> cell) {
        return Stream.concat(Stream.of(heading), variants.stream().map(cell)).toList();
    }
}
