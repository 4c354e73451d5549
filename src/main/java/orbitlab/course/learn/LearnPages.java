package orbitlab.course.learn;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Frames;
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

/** The chapters of Learn, and their summary. */
public final class LearnPages {
    public static final Route ROUTE = Route.get("/learn/{name}", LearnPages::answer);

    private LearnPages() {}

    record SummaryView(List<Chapter> chapters) {}

    /** @param trials the reader's search, in the chapter that has one */
    record ChapterView(
            Form form,
            Chapter chapter,
            int count,
            Map<String, LiveFigure> liveFigures,
            List<Guess> guesses,
            List<Guess> checks,
            boolean done,
            Optional<SearchTrials> trials) {}

    /** @param typed the trials as the link keeps them */
    record SearchTrials(String typed, Table table) {}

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

    private static Response answer(Request request) {
        if (Chapter.SUMMARY.address().equals("/learn/" + request.name())) {
            return Response.page("course/learn/summary", new SummaryView(List.of(Chapter.values())));
        }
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
        List<Guess> checks = chapter.checks(form.query());
        var view = new ChapterView(
                form,
                chapter,
                Chapter.values().length,
                liveFigures.stream().collect(Collectors.toMap(LiveFigure::id, it -> it)),
                chapter.guesses(form.query()),
                checks,
                checks.stream().allMatch(Guess::right),
                trials);
        return Response.page("course/learn/chapter", form, view);
    }
}
