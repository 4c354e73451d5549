package orbitlab.course.scenarios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.kit.page.Lazy;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.PageList;
import orbitlab.kit.page.Topic;
import orbitlab.kit.plot.Figure;
import orbitlab.platform.content.Content;
import orbitlab.platform.content.Mistake;
import orbitlab.platform.content.TextDecoder;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.DecimalCommas;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.PosedQuestion;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;

/** All the presets, their gallery, and their short links. */
public final class Scenarios {
    private final PageList pages;
    private final Map<String, Card> ours = new HashMap<>();
    private final Supplier<List<TopicTiles>> topics = Lazy.of(this::topics);
    private volatile Map<String, Card> cards;

    record Card(Scenario scenario, Supplier<Localizable> picture) {
        public Localizable thumbnail() {
            return picture.get();
        }
    }

    /** @param groups the cards under each topic */
    record GalleryView(Map<Message, List<Card>> groups) {}

    record Tile(PageDeclaration page, Localizable thumbnail) {}

    record TopicTiles(Message title, List<Tile> tiles) {}

    record InvestigateView(List<TopicTiles> topics) {}

    public Scenarios(Content content, PageList pages) {
        this.pages = pages;
        cards = content.read("scenario", file -> {
            Card card = card(read(file, content.isAdded(file)));
            if (!content.isAdded(file)) {
                ours.put(card.scenario.name(), card);
            }
            return card;
        });
    }

    /** Topics that are the same in their files are one group, under the first scenario's translation. */
    private GalleryView gallery() {
        Map<String, Message> headings = new HashMap<>();
        return new GalleryView(cards.values().stream()
                .collect(Collectors.groupingBy(
                        card -> headings.computeIfAbsent(
                                card.scenario.topic().in(Messages.ENGLISH), unused -> card.scenario.topic()),
                        LinkedHashMap::new,
                        Collectors.toList())));
    }

    private List<TopicTiles> topics() {
        return Stream.of(Topic.values())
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
                Route.get("/scenarios", request -> Response.page("course/scenarios/gallery", gallery())),
                Route.get(
                        "/investigate",
                        request -> Response.page("course/scenarios/investigate", new InvestigateView(topics.get()))),
                Route.get("/s/{name}", this::follow));
    }

    /** A page's route that also shows the question of the scenario that its link names. */
    public Route withScenarioQuestion(Route route) {
        return route.withLayout((request, usual) -> {
            UnaryOperator<String> parameters = name -> request.posted(name)
                    .map(TextDecoder::decode)
                    .orElse(request.query().get(name))
                    .strip();
            return PosedQuestion.in(parameters)
                    .or(() -> find(parameters.apply("scenario"))
                            .filter(scenario -> scenario.page().equals(route.path()))
                            .map(Scenario::posed))
                    .map(usual::asking)
                    .orElseGet(() -> usual.asking(null));
        });
    }

    /**
     * Reads a scenario, or throws all its mistakes.
     *
     * @param inFull whether to work its figure and its answer out now, as a teacher's must be; ours are checked by the tests
     */
    public Scenario read(Yaml file, boolean inFull) {
        return file.readReportingAll(mended -> {
            Scenario scenario = Scenario.read(mended, pages);
            if (inFull) {
                scenario.figure();
            }
            if (inFull && mended.isSolvable()) {
                scenario.answer();
            }
            return scenario;
        });
    }

    /** Why a scenario may not show what its author meant: its orbit crashes, or does not exist. */
    public List<Mistake> warnings(Scenario scenario) {
        return scenario.source().stream()
                .flatMap(file -> pages.at(scenario.page()).orElseThrow().troubles(scenario.query()).stream()
                        .flatMap(trouble ->
                                file
                                        .get("query")
                                        .mistake(Message.of("scenarios.warning", trouble))
                                        .mistakes()
                                        .stream()))
                .toList();
    }

    /** The question that an address of this site holds, as an item for a worksheet, or a refusal of a field. */
    public Scenario fromLink(String address, String name, String field) {
        String[] parts = address.split("\\?", 2);
        Query query = Query.parse(parts.length > 1 ? parts[1] : "");
        PageDeclaration page =
                pages.at(parts[0]).orElseThrow(() -> Refusal.invalid(field, Message.of("scenarios.not-a-view")));
        PosedQuestion posed = PosedQuestion.in(query::get)
                .orElseThrow(() -> Refusal.invalid(field, Message.of("scenarios.no-question")));
        try {
            Figure figure = page.figure(query);
            return new Scenario(
                    name,
                    posed.title(),
                    Message.EMPTY,
                    posed.question(),
                    Message.EMPTY,
                    () -> Message.EMPTY,
                    page.path(),
                    query,
                    () -> figure,
                    Optional.empty());
        } catch (Refusal refusal) {
            throw Refusal.invalid(field, Message.of("scenarios.faulty-view", refusal.detail()));
        }
    }

    public List<Scenario> all() {
        return cards.values().stream().map(Card::scenario).toList();
    }

    public Optional<Scenario> find(String name) {
        return Optional.ofNullable(cards.get(name.toLowerCase(Locale.ROOT))).map(Card::scenario);
    }

    public boolean isShipped(String name) {
        return ours.containsKey(name);
    }

    public synchronized void put(Scenario scenario) {
        Map<String, Card> changed = new LinkedHashMap<>(cards);
        changed.put(scenario.name(), card(scenario));
        cards = changed;
    }

    /** Takes a teacher's scenario away, and brings back ours of that name if there is one. */
    public synchronized void remove(String name) {
        Map<String, Card> changed = new LinkedHashMap<>(cards);
        changed.compute(name, (key, theirs) -> ours.get(name));
        cards = changed;
    }

    private static Card card(Scenario scenario) {
        return new Card(scenario, Lazy.of(() -> thumbnail(scenario.figure())));
    }

    /** A page is shown by its first preset or, with none, by its own example. */
    private Tile tile(PageDeclaration page) {
        return new Tile(
                page,
                cards.values().stream()
                        .filter(card -> card.scenario.page().equals(page.path()))
                        .map(Card::thumbnail)
                        .findFirst()
                        .orElseGet(() -> thumbnail(page.figure(Query.EMPTY))));
    }

    private static Localizable thumbnail(Figure figure) {
        return figure.thumbnail(320, 200);
    }

    /** A short link, /s/{name}. Its own parameters, such as a view, go along and win over the preset's. */
    private Response follow(Request request) {
        Scenario scenario = find(request.name())
                .orElseThrow(() -> Refusal.notFound(Message.of("scenarios.unknown", Form.quote(request.name()))));
        Query query = DecimalCommas.settled(scenario.query(), Messages.ENGLISH, request.language());
        for (var entry : request.query().entries()) {
            query = query.without(entry.getKey());
        }
        var both = new ArrayList<>(query.entries());
        both.addAll(request.query().entries());
        return new Response.Redirect(
                new Query(both).with("scenario", scenario.name()).on(scenario.page()));
    }
}
