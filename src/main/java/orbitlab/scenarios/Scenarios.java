package orbitlab.scenarios;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.content.Content;
import orbitlab.content.SavedText;
import orbitlab.page.PageDeclaration;
import orbitlab.page.PageList;
import orbitlab.page.Topic;
import orbitlab.plot.Figure;
import orbitlab.web.Form;
import orbitlab.web.Query;
import orbitlab.web.Refusal;
import orbitlab.web.Request;
import orbitlab.web.Response;
import orbitlab.web.Route;
import orbitlab.web.Words;

/** All the presets, their gallery, and their short links. */
public final class Scenarios {
    private final Map<String, Scenario> byName;
    private final List<Card> cards;

    private final List<TopicTiles> topics;

    record Card(Scenario scenario, String thumbnail) {}

    /** @param groups the cards under each topic */
    record GalleryView(Map<String, List<Card>> groups) {}

    record Tile(PageDeclaration page, String thumbnail) {}

    record TopicTiles(String title, List<Tile> tiles) {}

    record InvestigateView(List<TopicTiles> topics) {}

    public Scenarios(Content content, PageList pages) {
        byName = content.read("scenario", file -> {
            Scenario scenario = Scenario.read(file, pages);
            if (content.isAdded(file)) {
                // A mistake in a teacher's answer must be found now. Ours are found by the tests.
                scenario.answer();
            }
            return scenario;
        });
        cards = all().stream().map(it -> new Card(it, thumbnail(it.figure()))).toList();
        topics = Stream.of(Topic.values())
                .map(topic -> new TopicTiles(
                        topic.title(),
                        pages.all().stream()
                                .filter(page -> page.topic().equals(Optional.of(topic)))
                                .map(this::tile)
                                .toList()))
                .toList();
    }

    public List<Route> routes() {
        return List.of(
                Route.get(
                        "/scenarios",
                        request -> Response.page(
                                "scenarios/gallery",
                                new GalleryView(cards.stream()
                                        .collect(Collectors.groupingBy(
                                                card -> card.scenario.topic(),
                                                LinkedHashMap::new,
                                                Collectors.toList()))))),
                Route.get(
                        "/investigate", request -> Response.page("scenarios/investigate", new InvestigateView(topics))),
                Route.get("/s/{name}", this::follow));
    }

    /** A page's route that also shows the question of the scenario that its link names. */
    public Route posing(Route route) {
        return route.surrounded((request, usual) -> find(request.part("scenario")
                        .map(SavedText::decode)
                        .orElse(request.query().get("scenario"))
                        .strip())
                .filter(scenario -> scenario.page().equals(route.path()))
                .map(scenario -> usual.asking(scenario.posed()))
                .orElse(usual));
    }

    public List<Scenario> all() {
        return List.copyOf(byName.values());
    }

    public Optional<Scenario> find(String name) {
        return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)));
    }

    /** A page is shown by its first preset or, with none, by its own example. */
    private Tile tile(PageDeclaration page) {
        return new Tile(
                page,
                cards.stream()
                        .filter(card -> card.scenario.page().equals(page.path()))
                        .map(Card::thumbnail)
                        .findFirst()
                        .orElseGet(() -> thumbnail(page.figure(Query.EMPTY))));
    }

    private static String thumbnail(Figure figure) {
        return figure.thumbnail(320, 200);
    }

    /** A short link, /s/{name}. Its own parameters, such as a view, go along and win over the preset's. */
    private Response follow(Request request) {
        Scenario scenario = find(request.name())
                .orElseThrow(() -> Refusal.notFound(Words.say("scenarios.unknown", Form.quote(request.name()))));
        Query query = scenario.query();
        for (var entry : request.query().entries()) {
            query = query.without(entry.getKey());
        }
        var both = new ArrayList<>(query.entries());
        both.addAll(request.query().entries());
        return new Response.Redirect(
                new Query(both).with("scenario", scenario.name()).on(scenario.page()));
    }
}
