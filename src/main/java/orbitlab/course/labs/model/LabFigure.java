package orbitlab.course.labs.model;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Point;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Table;

/** The plot beside a lab's questions. It says only what is given, and gains orbits as their questions are answered. */
public final class LabFigure {
    private LabFigure() {}

    public static Figure of(Variant variant, Predicate<Question> earned) {
        NamedResults main = variant.main();
        Box view = view(variant);
        Figure figure = Figure.plane("plot", Message.of("labs.plot.title"), main.units(), view)
                .add(main.centre().marks(view))
                .add(main.sketch().guides(view, variant.numbers().containsKey("angle")));
        variant.lab().plot().forEach(part -> figure.add(main.sketch().marks(part, view)));
        for (Question question : variant.lab().questions()) {
            if (earned.test(question)) {
                question.draw()
                        .forEach(part ->
                                figure.add(variant.solved(question).sketch().marks(part, view)));
            }
        }
        figure.add(main.sketch().points(view));
        List<Message> drawn = figure.legend().stream().map(Figure.Key::name).toList();
        Localizable names =
                language -> drawn.stream().map(name -> name.in(language)).collect(Collectors.joining("; "));
        Message words =
                main.sketch().description().then(drawn.isEmpty() ? Message.EMPTY : Message.of("labs.plot.also", names));
        List<List<Message>> rows = variant.givens().stream()
                .map(given -> List.of(given.label(), given.value()))
                .toList();
        return figure.describe(words, Table.of(Message.of("labs.plot.table"), rows));
    }

    /** It has room for all that may be drawn later, so that it never jumps. */
    private static Box view(Variant variant) {
        NamedResults main = variant.main();
        Box view = Box.square(Point.ORIGIN, main.centre().body().radius())
                .union(main.sketch().room(variant.lab().plot()));
        for (Question question : variant.lab().questions()) {
            view = question.draw().isEmpty()
                    ? view
                    : view.union(variant.solved(question).sketch().room(question.draw()));
        }
        return view.padded(0.09);
    }
}
