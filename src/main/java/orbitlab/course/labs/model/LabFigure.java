package orbitlab.course.labs.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.kit.consequences.Consequence;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Point;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Table;

/** The plot beside a lab's questions. It says only what is given, and gains orbits as their questions are answered. */
public final class LabFigure {
    /** A wrong answer may widen the view by this factor, and is cut off beyond that. */
    private static final double MOST_GROWTH = 2.6;

    private static final double MARGIN = 0.09;

    private final Variant variant;
    private final NamedResults problem;

    /** The questions whose orbits this figure shows once they are earned. */
    private final List<Question> questions;

    private LabFigure(Variant variant, NamedResults problem, List<Question> questions) {
        this.variant = variant;
        this.problem = problem;
        this.questions = questions;
    }

    /** The figure of the lab's own problem. */
    public static Figure of(Variant variant, Predicate<Question> earned) {
        var figure = new LabFigure(variant, variant.main(), variant.lab().questions());
        return figure.draw(earned, Optional.empty(), Message.of("labs.plot.title"), Message.EMPTY);
    }

    /** Whether a question is about other points than the lab's, and its file says which. */
    public static boolean hasOwn(Variant variant, Question question) {
        return !question.with().sources().isEmpty()
                && (question.ownProblem() || !samePoints(variant.solved(question), variant.main()));
    }

    /**
     * The figure of one question's problem, with what a wrong answer to it would do.
     *
     * @param said that consequence in words
     */
    public static Figure of(
            Variant variant,
            Predicate<Question> earned,
            Question question,
            Optional<Consequence> consequence,
            Message said) {
        boolean own = hasOwn(variant, question);
        var figure = own
                ? new LabFigure(variant, variant.solved(question), List.of(question))
                : new LabFigure(variant, variant.main(), variant.lab().questions());
        int number = variant.lab().questions().indexOf(question) + 1;
        Message title = Message.of(consequence.isPresent() ? "labs.plot.flown" : "labs.plot.own", number);
        return figure.draw(earned, consequence, title, said);
    }

    private static boolean samePoints(NamedResults one, NamedResults other) {
        return Stream.of("r1", "r2", "angle").allMatch(name -> !(Math.abs(one.get(name) / other.get(name) - 1) > 1e-6));
    }

    private Figure draw(Predicate<Question> earned, Optional<Consequence> consequence, Message title, Message said) {
        boolean alone = consequence.filter(Consequence::standsAlone).isPresent();
        Box view = consequence
                .map(it -> widened(alone, it.reach()))
                .orElseGet(this::room)
                .padded(MARGIN);
        Figure figure = Figure.plane("plot", title, problem.units(), view)
                .add(problem.centre().marks(view));
        if (!alone) {
            boolean angleGiven = questions.size() > 1 && variant.numbers().containsKey("angle");
            figure.add(problem.sketch().guides(view, angleGiven));
            variant.lab().plot().forEach(part -> figure.add(problem.sketch().marks(part, view)));
            questions.stream()
                    .filter(earned)
                    .forEach(question -> question.draw()
                            .forEach(part ->
                                    figure.add(variant.solved(question).sketch().marks(part, view))));
        }
        consequence.ifPresent(it -> it.addTo(figure));
        return described(alone ? figure : figure.add(problem.sketch().points(view)), said);
    }

    private Figure described(Figure figure, Message said) {
        List<Message> drawn = figure.legend().stream().map(Figure.Key::name).toList();
        Localizable names =
                language -> drawn.stream().map(name -> name.in(language)).collect(Collectors.joining("; "));
        Message words = problem.sketch()
                .description()
                .then(drawn.isEmpty() ? Message.EMPTY : Message.of("labs.plot.also", names));
        List<List<Message>> rows = variant.givens().stream()
                .map(given -> List.of(given.label(), given.value()))
                .toList();
        return problem.equals(variant.main()) && said.isEmpty()
                ? figure.describe(words, Table.of(Message.of("labs.plot.table"), rows))
                : figure.describe(words.then(said));
    }

    /** It has room for all that may be earned later, so that it never jumps. */
    private Box room() {
        Box room = Box.square(Point.ORIGIN, problem.centre().radius())
                .union(problem.sketch().room(variant.lab().plot()));
        for (Question question : questions) {
            room = question.draw().isEmpty()
                    ? room
                    : room.union(variant.solved(question).sketch().room(question.draw()));
        }
        return room;
    }

    private Box widened(boolean alone, List<Point> reach) {
        Box room = room();
        Box most = Box.square(room.centre(), MOST_GROWTH * room.size() / 2);
        List<Point> inSight = reach.stream().filter(most::contains).toList();
        return alone ? Box.around(reach) : inSight.isEmpty() ? room : room.union(Box.around(inSight));
    }
}
