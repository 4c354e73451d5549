package orbitlab.course.labs.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.Value;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.walkthrough.Statement;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.DecimalCommas;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** A lab with one student's numbers, and its right answers. It is for one request, and not for several threads. */
public final class Variant {
    /** A formula that gives a result to within this share is a way to that result. */
    private static final double SAME_RESULT = 1e-7;

    private final Lab lab;
    private final int number;
    private final Map<String, Value> numbers;
    private final Calculation start;
    private final Map<String, Calculation> before = new HashMap<>();
    private final Map<String, Target> targets = new HashMap<>();

    /** The right answer to a numeric question. */
    public record Target(Value value, Tolerance tolerance) {
        public boolean accepts(double answer) {
            return tolerance.accepts(answer, value.quantity());
        }
    }

    /**
     * A question as it is printed.
     *
     * @param choices empty for a numeric question, as symbol, unit and tolerance are for any other
     * @param named the numbers of the equations that are named in place of being printed
     * @param onScreen whether it takes a link or a search, which paper cannot give
     */
    public record Printed(
            String name,
            Message stage,
            Message ask,
            List<Statement> equations,
            List<Integer> named,
            List<Message> choices,
            String symbol,
            String unit,
            String tolerance,
            boolean onScreen) {
        public boolean numeric() {
            return !symbol.isEmpty();
        }

        public boolean written() {
            return !numeric() && choices.isEmpty();
        }

        /** The sentence that names its equations, or "". */
        public Message naming() {
            String list = named.stream().map(it -> "(" + it + ")").collect(Collectors.joining(", "));
            return named.isEmpty() ? Message.EMPTY : Message.of("labs.named", list, named.size());
        }
    }

    /**
     * A line of an answer key.
     *
     * @param plain a choice's letter, or a number in ASCII in the question's unit
     * @param shown the same for a reader
     */
    public record Answer(Printed question, String plain, Message shown) {}

    Variant(Lab lab, int number, Calculation start) {
        this.lab = lab;
        this.number = number;
        numbers = lab.variants().numbers(number);
        this.start = start;
        Calculation right = start;
        for (Question question : lab.questions()) {
            before.put(question.name(), right);
            if (question.task() instanceof Question.Numeric task) {
                Target target = target(question, task, right);
                targets.put(question.name(), target);
                right = right.knowing(question.name(), target.value);
            }
        }
    }

    public Lab lab() {
        return lab;
    }

    public int number() {
        return number;
    }

    /** The address of this variant, unanswered. */
    public String address() {
        return number == 0 ? lab.path() : lab.path() + "?variant=" + number;
    }

    public Message story() {
        return lab.story().fill(storyScope(), this::isGiven);
    }

    /** The givens to keep in sight on the screen. */
    public List<Readout> givens() {
        return new Givens(this).inSight();
    }

    /** The givens to print beside the story, or in a key. */
    public List<Readout> ownNumbers() {
        return new Givens(this).own();
    }

    public List<Printed> questions() {
        return lab.questions().stream().map(this::printed).toList();
    }

    /** The answers to the questions that are marked. */
    public List<Answer> key() {
        return lab.questions().stream()
                .filter(Question::marked)
                .map(this::answer)
                .toList();
    }

    /** The same with the model answers to the written ones. */
    public List<Answer> answers() {
        return lab.questions().stream().map(this::answer).toList();
    }

    /** The plot before any question is answered. */
    public Figure figure() {
        return LabFigure.of(this, question -> false);
    }

    Map<String, Value> numbers() {
        return numbers;
    }

    public Calculation start() {
        return start;
    }

    /** The lab's own problem. */
    NamedResults main() {
        return start.solve(lab.page(), Fields.NONE);
    }

    /** The right calculation as it stands when a question is reached. */
    public Calculation before(Question question) {
        return Objects.requireNonNull(before.get(question.name()));
    }

    public NamedResults solved(Question question) {
        return before(question).solve(question);
    }

    public Target target(Question question) {
        return Objects.requireNonNull(targets.get(question.name()));
    }

    /** The page's result that a numeric question asks for: the one that its answer names, or else one that its formula equals. */
    public Optional<String> result(Question question) {
        Map<String, Value> results = solved(question).results();
        Value right = target(question).value();
        return ((Question.Numeric) question.task())
                .answer()
                .name()
                .filter(results::containsKey)
                .or(() -> results.entrySet().stream()
                        .filter(it ->
                                it.getValue().unit().dimension() == right.unit().dimension()
                                        && Math.abs(it.getValue().quantity() / right.quantity() - 1) < SAME_RESULT)
                        .map(Map.Entry::getKey)
                        .sorted()
                        .findFirst());
    }

    /** The places of the choices that are right. A checked lab has exactly one. */
    public List<Integer> rightChoices(Question question, Question.Conceptual task) {
        Scope scope = before(question).scopeOf(question);
        return IntStream.range(0, task.choices().size())
                .filter(place -> task.choices().get(place).right().test(scope))
                .boxed()
                .toList();
    }

    public Message fill(Prose prose, Question question) {
        return prose.fill(before(question).scopeOf(question), this::isGiven);
    }

    /** The same without the sentences that would print a secret value. */
    public Message fill(Prose prose, Question question, Predicate<Value> secret) {
        Scope scope = before(question).scopeOf(question);
        return prose.fill(scope, this::isGiven, name -> !isGiven(name) && secret.test(scope.get(name, prose.source())));
    }

    /** What a trial value leads to, or a Refusal. A result that was also given is shown in the given's unit. */
    public Message tried(Question question, Question.Trial trial, double value) {
        Calculation with = before(question)
                .knowing(question.name(), target(question).value().changedTo(value));
        Map<String, Value> results =
                new HashMap<>(with.solve(question.page(), trial.with()).results());
        results.replaceAll((name, result) -> {
            Value given = numbers.get(name);
            boolean alike =
                    given != null && given.unit().dimension() == result.unit().dimension();
            return given != null && alike ? given.changedTo(result.quantity()) : result;
        });
        Message words = trial.says().fill(new Scope(with.known()).and(results), name -> false);
        for (String name : trial.says().names()) {
            Value wanted = numbers.get(name);
            Value got = results.get(name);
            if (wanted != null && got != null && Math.abs(got.quantity() / wanted.quantity() - 1) > 1e-9) {
                String side = got.quantity() > wanted.quantity() ? "above" : "below";
                words = words.then(Message.of("labs.mark." + side, wanted.shown(Prose.GIVEN_FIGURES)));
            }
        }
        return words;
    }

    /** The link that a question offers for exploring. It has only the fields that the file lists, and the centre. */
    public Optional<String> opening(Question question) {
        return linked(question)
                .map(fields ->
                        DecimalCommas.inAnyLanguage(fields).on(question.page().path()));
    }

    /** The results that a question's link shows when it opens. */
    public Map<String, Value> opened(Question question) {
        return linked(question)
                .map(fields -> lab.resultsAt(question.page(), fields))
                .orElse(Map.of());
    }

    private Optional<Query> linked(Question question) {
        Calculation calculation = before(question);
        Query centre = solved(question).query().only("body", "mu", "bodyRadius");
        return question.open()
                .map(fields -> fields.linked(centre, new Scope(calculation.known()), calculation.units()));
    }

    /** How a name is printed in a question's formulas. */
    public String symbol(Question asking, String name) {
        return lab.questions().stream()
                .takeWhile(question -> !question.name().equals(asking.name()))
                .filter(question -> question.name().equals(name))
                .flatMap(question ->
                        question.task() instanceof Question.Numeric task ? Stream.of(task.symbol()) : Stream.empty())
                .findFirst()
                .orElseGet(() -> Symbols.of(name));
    }

    public Printed printed(Question question) {
        Optional<Question.Numeric> numeric =
                question.task() instanceof Question.Numeric task ? Optional.of(task) : Optional.empty();
        return new Printed(
                question.name(),
                Message.of("labs.stage." + Slug.of(question.stage())),
                fill(question.ask(), question),
                question.named() ? List.of() : question.equations(),
                question.equations().stream()
                        .map(Statement::number)
                        .filter(it -> question.named() && it > 0)
                        .distinct()
                        .toList(),
                question.task() instanceof Question.Conceptual task
                        ? task.choices().stream()
                                .map(choice -> fill(choice.text(), question))
                                .toList()
                        : List.of(),
                numeric.map(Question.Numeric::symbol).orElse(""),
                numeric.map(it -> target(question).value.unit().symbol()).orElse(""),
                numeric.map(it -> target(question).tolerance.words()).orElse(""),
                question.open().isPresent() || question.search().isPresent());
    }

    public Answer answer(Question question) {
        Printed printed = printed(question);
        if (question.task() instanceof Question.Conceptual task) {
            int place = rightChoices(question, task).get(0);
            String letter = Question.letter(place);
            return new Answer(printed, letter, Question.lettered(place, printed.choices.get(place)));
        }
        if (question.task() instanceof Question.Written task) {
            return new Answer(printed, "", fill(task.model(), question));
        }
        Value value = target(question).value;
        return new Answer(
                printed,
                Figures.typed(value.unit().count(value.quantity()), 6),
                Message.literal(value.unit().format(value.quantity())));
    }

    /** The names that the story may quote. */
    Scope storyScope() {
        return new Scope(main().results()).and(start.known());
    }

    /** Whether a name is one of the lab's numbers, or of a question's own. */
    public boolean isGiven(String name) {
        return numbers.containsKey(name)
                || lab.questions().stream().anyMatch(it -> it.given().containsKey(name));
    }

    static Target target(Question question, Question.Numeric task, Calculation right) {
        Scope scope = right.computed(question);
        Expression answer = task.answer();
        double quantity = answer.evaluate(scope);
        if (!Double.isFinite(quantity)) {
            throw answer.source().mistake(Message.of("labs.file.no-value", answer.text()));
        }
        Optional<Unit> own =
                answer.name().map(name -> scope.get(name, answer.source()).unit());
        Unit unit = task.unit().or(() -> own).orElse(Unit.ONE);
        if (own.filter(it -> it.dimension() != unit.dimension()).isPresent()) {
            throw question.source().get("unit").mistake(Message.of("labs.file.other-unit", answer.text()));
        }
        return new Target(
                new Value(quantity, unit),
                Tolerance.read(
                        task.tolerance()
                                .filter(it -> task.unit().isPresent()
                                        || !answer.source().isUnknown()),
                        unit,
                        task.direction(),
                        right.units()));
    }
}
