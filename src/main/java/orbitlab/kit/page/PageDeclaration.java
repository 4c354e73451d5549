package orbitlab.kit.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.LanguageChoice;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Site;
import orbitlab.units.Dimension;

/**
 * All that the rest of the site knows of a page with a form and a figure. The route table, scenarios, Investigate, labs
 * and the tests of every page are made from these. The methods that return the declaration add to it.
 */
public final class PageDeclaration {
    private final String feature;
    private final Function<Query, Figure> figure;
    private final List<Route> routes = new ArrayList<>();
    private final Map<String, Dimension> parameters = new LinkedHashMap<>();
    private final Set<String> directions = new HashSet<>(Set.of("periapsisAngle"));
    private Optional<Topic> topic = Optional.empty();
    private Optional<Function<Query, NamedResults>> results = Optional.empty();
    private Optional<Body> fixedBody = Optional.empty();
    private UnaryOperator<Query> tidy = query -> query;

    /**
     * @param feature the page's folder of templates, whose words have its "name" and, under Investigate, its "summary"
     * @param page the route of the page itself
     * @param figure draws its main figure, or refuses a bad query
     */
    public PageDeclaration(String feature, Route page, Function<Query, Figure> figure) {
        this.feature = feature;
        this.figure = figure;
        routes.add(page);
    }

    /** Adds routes that take the page's query, such as its JSON twin. */
    public PageDeclaration alsoServing(Route... more) {
        routes.addAll(List.of(more));
        return this;
    }

    /** Adds parameters that are words or plain numbers. A link ignores any other name, but in a content file one is a mistake. */
    public PageDeclaration reading(String... names) {
        return reading(Dimension.NUMBER, names);
    }

    /** Adds parameters that measure something. */
    public PageDeclaration reading(Dimension dimension, String... names) {
        Stream.of(names).forEach(name -> parameters.put(name, dimension));
        return this;
    }

    /** Gives it a tile under Investigate. */
    public PageDeclaration listedUnder(Topic group) {
        topic = Optional.of(group);
        return this;
    }

    /**
     * Lets labs be set on it.
     *
     * @param solver solves a query as the page would, or throws the page's refusal
     * @param directionResults the results, besides periapsisAngle, to which a whole turn makes no difference
     */
    public PageDeclaration withResults(Function<Query, NamedResults> solver, String... directionResults) {
        results = Optional.of(solver);
        directions.addAll(List.of(directionResults));
        return this;
    }

    /** Says that the page has no field for its central body. */
    public PageDeclaration withFixedBody(Body body) {
        fixedBody = Optional.of(body);
        return this;
    }

    /** Says how to drop the parameters that a query holds but does not use. */
    public PageDeclaration withQueryCleaner(UnaryOperator<Query> dropUnused) {
        tidy = dropUnused;
        return this;
    }

    public String path() {
        return routes.get(0).path();
    }

    public Message name() {
        return Message.of(feature + ".name");
    }

    public Message summary() {
        return Message.of(feature + ".summary");
    }

    /** The words of a link that opens it. */
    public Message invitation() {
        return Messages.has(feature + ".open") ? Message.of(feature + ".open") : Message.of("page.open", name());
    }

    public Optional<Topic> topic() {
        return topic;
    }

    public List<Route> routes() {
        return routes.stream()
                .map(route ->
                        topic.isEmpty() ? route : route.withLayout((request, usual) -> usual.under("/investigate")))
                .toList();
    }

    public List<String> parameters() {
        return List.copyOf(parameters.keySet());
    }

    /** What a parameter measures, if the page has it and it is more than a plain number. */
    public Optional<Dimension> dimension(String parameter) {
        return Optional.ofNullable(parameters.get(parameter)).filter(it -> it != Dimension.NUMBER);
    }

    /** A content file's mapping of this page's parameters, checked to hold no other key. */
    public Yaml checked(Yaml mapping) {
        return mapping.only(Stream.concat(parameters().stream(), Stream.of("view", LanguageChoice.PARAMETER))
                .toArray(String[]::new));
    }

    /** The page's address for a query, with only the parameters that it uses. */
    public String address(Query query) {
        return tidy.apply(query.only(parameters().toArray(String[]::new))).on(path());
    }

    public Figure figure(Query query) {
        return figure.apply(query);
    }

    /** The figure with an id among all that the page shows for a query. */
    public Optional<Figure> figure(Query query, String id) {
        return view(query).stream()
                .flatMap(ToolView::figures)
                .filter(it -> it.id().equals(id))
                .findFirst();
    }

    /** The answer as the page shows it for a query, by the names of its results. */
    public Map<String, Message> headline(Query query) {
        return view(query).stream()
                .flatMap(view -> view.output().headline().stream())
                .collect(Collectors.toMap(Readout::name, Readout::value));
    }

    /** What the page says if a query's orbit crashes or does not exist. */
    public List<Message> troubles(Query query) {
        return view(query).stream()
                .map(ToolView::form)
                .flatMap(form -> Stream.concat(
                        form.refusals().stream().map(Refusal::detail),
                        form.notices().stream()
                                .filter(it -> it.code().endsWith("-body"))
                                .map(Notice::message)))
                .toList();
    }

    private Optional<ToolView> view(Query query) {
        Response response = routes.get(0).endpoint().answer(new Request(new Site("", "", ""), path(), query));
        return response instanceof Response.Page page ? Optional.of((ToolView) page.view()) : Optional.empty();
    }

    public boolean hasResults() {
        return results.isPresent();
    }

    /** The results for a query, or the page's refusal. */
    public NamedResults solve(Query query) {
        return results.orElseThrow().apply(query);
    }

    public boolean isDirection(String result) {
        return directions.contains(result);
    }

    /** The centre that a query asks for, or a refusal. */
    public Centre centre(Query query) {
        var form = new Form(feature, path(), query);
        Centre centre = fixedBody.map(Centre::of).orElseGet(() -> Centre.read(form));
        form.check();
        return centre;
    }
}
