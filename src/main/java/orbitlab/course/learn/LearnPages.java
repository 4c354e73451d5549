package orbitlab.course.learn;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Frames;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Part;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Table;
import orbitlab.units.Figures;

/** The pages /learn and /learn/{chapter}. */
public final class LearnPages {
    public static final List<Route> ROUTES = List.of(
            Route.get("/learn", request -> Response.page("course/learn/index", Contents.VIEW)),
            Route.get("/learn/{name}", LearnPages::chapter));

    private LearnPages() {}

    record Card(Chapter chapter, Localizable thumbnail) {}

    record ContentsView(List<Card> cards) {}

    /** @param trials the reader's search, in the chapter that has one */
    record ChapterView(
            Form form,
            Chapter chapter,
            List<LiveFigure> liveFigures,
            List<Guess> guesses,
            Optional<SearchTrials> trials,
            Optional<Chapter> previous,
            Optional<Chapter> next) {}

    /** @param typed the trials as the link keeps them */
    record SearchTrials(String typed, Table table) {}

    /** The list of chapters never changes, so it is made once, when it is first asked for. */
    private static final class Contents {
        static final ContentsView VIEW = new ContentsView(
                Stream.of(Chapter.values()).map(LearnPages::card).toList());
    }

    private static Card card(Chapter chapter) {
        List<LiveFigure> liveFigures = chapter.liveFigures(new Form("learn", chapter.path(), Query.EMPTY));
        int typical = chapter == Chapter.HIT_THE_TARGET
                ? 2
                : chapter == Chapter.TIME_IS_AREA || chapter == Chapter.THREE_KINDS_OF_BEST ? 1 : 0;
        List<Figure> figures = liveFigures.get(typical).figures();
        return new Card(chapter, figures.get(0).thumbnail(320, 180));
    }

    /** A chapter is found by its name or its number. */
    private static Chapter named(String name) {
        return Stream.of(Chapter.values())
                .filter(it ->
                        it.slug().equals(name) || Integer.toString(it.number()).equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(
                        Message.of("learn.unknown", Form.quote(name)), new Link(Message.of("learn.all"), "/learn")));
    }

    /** The pictures at the stops of the slider that the query names. */
    private static Response frames(Chapter chapter, Request request) {
        String name = request.slider();
        Predicate<Control> asked = control -> control.name().equals(name);
        Function<Query, List<LiveFigure>> moved =
                query -> chapter.liveFigures(new Form("learn", chapter.path(), query)).stream()
                        .filter(it -> it.controls().stream().anyMatch(asked))
                        .toList();
        var frames = new Frames(request.language());
        moved.apply(request.query()).stream()
                .flatMap(it -> it.controls().stream())
                .filter(asked)
                .findFirst()
                .ifPresent(control -> control.stops()
                        .forEach(value -> LiveFigure.addFrame(
                                frames, moved.apply(request.query().with(name, control.typed(value))))));
        return frames.response();
    }

    private static Response chapter(Request request) {
        Chapter chapter = named(request.name());
        if (!request.slider().isEmpty()) {
            return frames(chapter, request);
        }
        var form = new Form("learn", chapter.path(), request.query());
        List<LiveFigure> liveFigures = chapter.liveFigures(form);
        if (request.part() == Part.FRAME) {
            return LiveFigure.addFrame(new Frames(request.language()), liveFigures)
                    .response();
        }
        return Figure.askedFor(request, LiveFigure.figuresOf(liveFigures))
                .orElseGet(() -> page(chapter, form, liveFigures));
    }

    private static Response page(Chapter chapter, Form form, List<LiveFigure> liveFigures) {
        Optional<SearchTrials> trials = Optional.of(form)
                .filter(it -> chapter == Chapter.ON_TIME)
                .map(SearchChapter::trials)
                .map(tried -> new SearchTrials(
                        tried.stream().map(p -> Figures.typed(p, 5)).collect(Collectors.joining(" ")),
                        SearchChapter.table(tried)));
        var view = new ChapterView(
                form,
                chapter,
                liveFigures,
                chapter.guesses(form.query()),
                trials,
                numbered(chapter.number() - 1),
                numbered(chapter.number() + 1));
        return Response.page("course/learn/chapter", form, view);
    }

    private static Optional<Chapter> numbered(int number) {
        return Stream.of(Chapter.values()).filter(it -> it.number() == number).findFirst();
    }
}
