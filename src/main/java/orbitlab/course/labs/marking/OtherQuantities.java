package orbitlab.course.labs.marking;

import static orbitlab.course.labs.marking.Mutation.number;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.COMMON;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.OCCASIONAL;
import static orbitlab.course.labs.marking.SlipCandidate.Likelihood.RARE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import orbitlab.course.labs.model.Calculation;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.Value;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Query;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** True values that answer some other question than the one asked. */
final class OtherQuantities {
    private final Variant variant;
    private final Question question;
    private final Unit unit;
    private final List<SlipCandidate> found = new ArrayList<>();

    private OtherQuantities(Variant variant, Question question) {
        this.variant = variant;
        this.question = question;
        unit = variant.target(question).value().unit();
    }

    static List<SlipCandidate> of(Variant variant, Question question, Question.Numeric task, OpenAnswers open) {
        var others = new OtherQuantities(variant, question);
        others.neighbours();
        others.results();
        task.answer().name().ifPresent(name -> {
            others.shownByLink(name, task, open);
            others.hohmann(name);
        });
        return others.found;
    }

    private void neighbours() {
        List<Question> all = variant.lab().questions();
        for (Question other : all) {
            if (!other.name().equals(question.name()) && other.task() instanceof Question.Numeric task) {
                Value value = variant.target(other).value();
                boolean alike = value.unit().dimension() == unit.dimension();
                // A number of another kind was copied into this field as it stood.
                double copied = alike ? value.quantity() : value.unit().count(value.quantity()) * unit.size();
                int number = all.indexOf(other) + 1;
                found.add(SlipCandidate.of(
                        "other-question",
                        other.name(),
                        alike ? COMMON : RARE,
                        copied,
                        () -> Message.of("labs.other.question", task.symbol(), number)));
            }
        }
    }

    private void results() {
        boolean estimate = variant.result(question).equals(Optional.of("simpsonTime"));
        new TreeMap<>(variant.solved(question).results()).forEach((name, value) -> {
            if (value.unit().dimension() == unit.dimension() && Messages.has("labs.quantity." + name)) {
                found.add(SlipCandidate.of(
                        "other-quantity",
                        name,
                        OCCASIONAL,
                        value.quantity(),
                        () -> estimate && name.equals("time")
                                ? Message.of("labs.other.exact")
                                : Message.of("labs.other.quantity", Message.of("labs.quantity." + name))));
            }
        });
    }

    private void shownByLink(String name, Question.Numeric task, OpenAnswers open) {
        Value shown = variant.opened(question).get(name);
        if (shown != null) {
            found.add(SlipCandidate.of(
                    "copied",
                    "",
                    COMMON,
                    shown.quantity(),
                    () -> task.copiedFromLink()
                            .map(prose -> open.censored(variant, prose, question))
                            .orElseGet(() -> Message.of("labs.other.link"))));
        }
    }

    /** The formulas of the Hohmann transfer are the ones that people remember, and use at any angle. */
    private void hohmann(String name) {
        NamedResults right = variant.solved(question);
        if (right.results().containsKey("dv1") && right.get("angle") != 180) {
            Query opposite = right.query()
                    .only("body", "mu", "bodyRadius", "r1", "r2", "measure")
                    .with("angle", "180")
                    .with("case", "min-energy");
            double value =
                    Calculation.orNaN(() -> question.page().solve(opposite).get(name));
            found.add(SlipCandidate.of(
                    "hohmann",
                    "",
                    OCCASIONAL,
                    value,
                    () -> Message.of("labs.other.hohmann", Units.sweep(right.get("angle")))));
        }
    }
}
