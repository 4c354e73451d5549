package orbitlab.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.content.Content;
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

    record GalleryView(List<Card> cards) {}

    record Tile(PageDeclaration page, String thumbnail) {}

    record TopicTiles(String title, List<Tile> tiles) {}

    record InvestigateView(List<TopicTiles> topics) {}

    public Scenarios(Content content, PageList pages) {
        byName = content.read("scenario", file -> Scenario.read(file, pages));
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
                Route.get("/scenarios", request -> Response.page("scenarios/gallery", new GalleryView(cards))),
                Route.get(
                        "/investigate", request -> Response.page("scenarios/investigate", new InvestigateView(topics))),
                Route.get("/s/{name}", this::follow));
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
        return new Response.Redirect(new Query(both).on(scenario.page()));
    }
}
