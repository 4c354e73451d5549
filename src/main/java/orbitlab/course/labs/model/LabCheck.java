package orbitlab.course.labs.model;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.formula.FormulaError;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.ContentError;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;

/** Works a lab through, so that a mistake in its file is found at start-up and never by a student. */
final class LabCheck {
    private final Lab lab;

    /** The question being worked on, for the line of a refusal. */
    private Optional<Question> current = Optional.empty();

    private LabCheck(Lab lab) {
        this.lab = lab;
    }

    /** Checks variants 0 to a last one, and throws a ContentError for the first mistake. */
    static Lab upTo(Lab lab, int last) {
        for (int number = 0; number <= last && lab.source().isSolvable(); number++) {
            try {
                new LabCheck(lab).check(number);
            } catch (ContentError mistake) {
                throw number == 0 ? mistake : mistake.adding(where(lab, number));
            }
        }
        return lab;
    }

    private static Message where(Lab lab, int number) {
        String numbers = lab.variants().numbers(number).entrySet().stream()
                .map(it -> it.getKey() + " = " + it.getValue().typed())
                .collect(Collectors.joining(", "));
        return Message.of(
                "labs.file.in-variant", number, numbers, lab.variants().drawOf(number));
    }

    private void check(int number) {
        try {
            Calculation start = Calculation.start(lab, lab.variants().numbers(number));
            Calculation right = start;
            clear(right.solve(lab.page(), Fields.NONE), lab.source().get("numbers"));
            for (Question question : lab.questions()) {
                current = Optional.of(question);
                clear(right.solve(question), question.source());
                if (question.task() instanceof Question.Numeric task) {
                    right = right.knowing(
                            question.name(),
                            Variant.target(question, task, right).value());
                }
            }
            Variant variant = new Variant(lab, number, start);
            variant.story();
            for (Question question : lab.questions()) {
                current = Optional.of(question);
                check(variant, question);
            }
        } catch (Refusal refusal) {
            throw place(refusal.field()).mistake(refusal.detail());
        }
    }

    private void check(Variant variant, Question question) {
        Stream.concat(question.hints().stream(), question.explain().stream())
                .forEach(prose -> variant.fill(prose, question));
        variant.printed(question);
        variant.opening(question);
        if (question.task() instanceof Question.Conceptual task) {
            task.choices().forEach(choice -> variant.fill(choice.because(), question));
            int right = variant.rightChoices(question, task).size();
            if (right != 1) {
                throw question.source().get("choices").mistake(Message.of("labs.file.one-right", right));
            }
        } else if (question.task() instanceof Question.Numeric task) {
            check(variant, question, task);
        } else if (question.task() instanceof Question.Written task) {
            Stream.concat(Stream.of(task.model()), task.points().stream())
                    .forEach(prose -> variant.fill(prose, question));
        }
    }

    private static void check(Variant variant, Question question, Question.Numeric task) {
        Calculation right = variant.before(question);
        Scope scope = right.scopeOf(question);
        Variant.Target target = variant.target(question);
        for (Expression method : task.methods()) {
            double value = method.evaluate(scope);
            if (restsOnUnknown(variant, question, method)) {
                continue;
            }
            if (!Double.isFinite(value)) {
                throw method.source().mistake(Message.of("labs.file.no-value", method.text()));
            }
            if (!target.accepts(value) && !(task.direction() && target.accepts(value + 180))) {
                Value wanted = target.value();
                boolean converted = wanted.unit().size() != 1
                        && target.accepts(value * wanted.unit().size());
                throw method.source()
                        .mistake(Message.of(
                                converted ? "labs.file.method.converted" : "labs.file.method",
                                wanted.changedTo(value).shown(6),
                                wanted.shown(6),
                                wanted.unit().symbol()));
            }
        }
        task.copiedFromLink().ifPresent(prose -> variant.fill(prose, question));
        for (Question.OwnSlip slip : task.ownSlips()) {
            slip.gives().evaluate(scope);
            variant.fill(slip.says(), question);
        }
        task.trial()
                .ifPresent(
                        trial -> variant.tried(question, trial, target.value().quantity()));
        try {
            if (variant.number() == 0) {
                WorkedSolution.of(variant, question);
            }
        } catch (FormulaError e) {
            throw question.source().mistake(e);
        } catch (IllegalArgumentException e) {
            throw question.source().mistake(Message.of("labs.file.no-solution"));
        }
    }

    /** Whether a method cannot be checked, because its own answer or one that it uses was faulty. */
    private static boolean restsOnUnknown(Variant variant, Question question, Expression method) {
        return variant.lab().questions().stream()
                .filter(it -> it.name().equals(question.name())
                        || method.formula().symbols().contains(it.name()))
                .anyMatch(it -> it.task() instanceof Question.Numeric task
                        && task.answer().source().isUnknown());
    }

    private void clear(NamedResults solved, Yaml source) {
        if (!lab.throughBody()) {
            solved.collision().ifPresent(notice -> {
                throw source.mistake(Message.of("labs.file.collision", notice.message()));
            });
        }
    }

    /** The line that set a field last. */
    private Yaml place(String field) {
        Yaml numbers = lab.source().get("numbers");
        return current.map(question -> question.with().sources().getOrDefault(field, question.source()))
                .or(() -> Optional.ofNullable(lab.query().sources().get(field)))
                .or(() -> numbers.find(field))
                .orElse(numbers);
    }
}
