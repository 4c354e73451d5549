package orbitlab.tools.fit;

import static orbitlab.units.Dimension.ANGLE;
import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.NUMBER;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.OrbitSketch;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.page.ToolView;
import orbitlab.kit.page.Topic;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.mechanics.ConicFit;
import orbitlab.mechanics.ElementErrors;
import orbitlab.mechanics.Observation;
import orbitlab.platform.content.TextDecoder;
import orbitlab.platform.table.TableFile;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Csv;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.PosedQuestion;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Table;
import orbitlab.tools.fit.table.Column;
import orbitlab.tools.fit.table.DecimalMark;
import orbitlab.tools.fit.table.Layout;
import orbitlab.tools.fit.table.Sheet;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;

/** The page /fit. Its form is posted, and a table that is short enough is sent on to a link that holds it. */
public final class FitPage {
    static final String PATH = "/fit";

    /** The fields that say how to read the table's columns. */
    private static final List<String> CHOICES = Stream.concat(
                    Stream.of(Column.values()).map(Column::field), Stream.of("lengthUnit", "angleUnit"))
            .toList();

    public static final PageDeclaration PAGE = new PageDeclaration(
                    "fit", Route.heavy(PATH, FitPage::page), FitPage::figure)
            .alsoServing(Route.post(PATH, FitPage::page), Route.post("/api/fit", FitApi::answer))
            .reading("table", "body", "decimal", "measure")
            .reading(CHOICES.toArray(String[]::new))
            .reading(Dimension.GM, "mu")
            .reading(Dimension.LENGTH, "bodyRadius")
            .listedUnder(Topic.OBSERVATIONS)
            .withResults(FitPage::findings);

    /** The longest query that leaves room for a view and a figure within the server's limit. */
    static final int LONGEST_LINK = 5900;

    private static final int MOST_LISTED = 100;

    /** Made-up positions: p = 11 815 km, e = 0.32 and θ₀ = 40°, with normal errors. */
    private static final String EXAMPLE = """
            r (km), angle, sigma
            9489, 0, 100
            9055, 25, 100
            8998, 55, 100
            9355, 80, 150
            10581, 110, 150
            11956, 135, 200
            14084, 160, 300
            16414, 185, 300
            17104, 210, 300
            16771, 240, 200
            14545, 275, 150
            11229, 320, 100
            """;

    /**
     * @param text what the box for the table holds
     * @param example whether that is the page's own example
     * @param marks the choices of decimal mark
     * @param plane where the orbit lies, for a table with z
     */
    record View(
            Form form,
            ToolOutput output,
            Centre.Choice bodies,
            String text,
            boolean example,
            Map<String, Localizable> marks,
            Optional<ColumnMenus> columns,
            List<Readout> plane,
            Optional<Table> residuals)
            implements ToolView {}

    private static final String CSV_COLUMNS = "row,r (%1$s),angle (deg),sigma (%1$s),fitted (%1$s),residual (%1$s)";

    private FitPage() {}

    private static Response page(Request request) {
        boolean posted = !request.posted().isEmpty();
        Query query = posted ? posted(request) : withExample(request.query());
        Optional<Refusal> unopened = Optional.empty();
        if (request.posted("file").isPresent()) {
            try {
                query = query.with("table", Sheet.textOf(request.posted("file").get()));
            } catch (Refusal refusal) {
                unopened = Optional.of(refusal);
            }
        }
        String table = query.get("table");
        boolean download = query.word("download").equals("csv");
        boolean linkable = table.length() < LONGEST_LINK && query.toString().length() <= LONGEST_LINK;
        if (posted && linkable && unopened.isEmpty() && !table.isEmpty() && !TableFile.isBinary(table)) {
            return new Response.Redirect(query.on(PATH));
        }
        var form = new Form("fit", PATH, query);
        unopened.ifPresent(form::refuse);
        Optional<Fitting.Source> source =
                unopened.isPresent() ? Optional.empty() : form.attempt(() -> Fitting.Source.read(table, form));
        Optional<Fitting> fitting = source.flatMap(it -> form.attempt(() -> Fitting.read(it, form)));
        if (download && fitting.isPresent()) {
            return csv(fitting.get());
        }
        if (posted && fitting.isPresent()) {
            form.warn(new Notice("too-long-to-share", Message.of("fit.unshared")));
        }
        // A binary upload does not replace the text in the box.
        String shown = TableFile.isBinary(table) ? part(request, "table") : table;
        var view = new View(
                form,
                fitting.map(FitPage::output).orElse(ToolOutput.EMPTY),
                Centre.choice(
                        source.isPresent() && form.refusal("body") == null
                                ? query.with(
                                        "body", source.get().centre().body().slug())
                                : query),
                shown,
                !posted && !request.query().mentions("table"),
                Messages.options("fit.decimal.", DecimalMark.values()),
                source.map(it -> ColumnMenus.of(Layout.of(it.sheet(), form), form)),
                fitting.map(FitResults::plane).orElse(List.of()),
                fitting.map(FitPage::residuals));
        return view.output().respond(request, () -> view);
    }

    /** The picture of the fitted orbit for a query. */
    private static Figure figure(Query query) {
        var form = new Form("fit", PATH, withExample(query));
        return new FitFigures(Fitting.read(form.text("table"), form)).orbit();
    }

    private static Query withExample(Query query) {
        return query.mentions("table") ? query : query.with("table", EXAMPLE);
    }

    /** The posted fields as a query. */
    private static Query posted(Request request) {
        Query query = request.query().without("table");
        for (String name : Stream.concat(
                        Stream.of(
                                "body",
                                "mu",
                                "bodyRadius",
                                "measure",
                                "decimal",
                                "view",
                                "scenario",
                                PosedQuestion.TITLE,
                                PosedQuestion.QUESTION,
                                "download"),
                        CHOICES.stream())
                .toList()) {
            String value = part(request, name);
            query = value.isEmpty() || value.equals("auto") ? query : query.with(name, value);
        }
        return query.with("table", part(request, "table"));
    }

    private static String part(Request request, String name) {
        return request.posted(name).map(TextDecoder::decode).orElse("");
    }

    private static ToolOutput output(Fitting fitting) {
        var figures = new FitFigures(fitting);
        return new ToolOutput(
                        figures.orbit(),
                        Stream.concat(Stream.of(figures.residuals()), figures.eccentricity().stream())
                                .toList(),
                        FitResults.headline(fitting))
                .withSteps(() -> FitSteps.of(fitting));
    }

    private static Table residuals(Fitting fitting) {
        var figures = new FitFigures(fitting);
        int count = fitting.observations().size();
        return count <= MOST_LISTED
                ? figures.table(
                        "fit.table.all", IntStream.range(0, count).boxed().toList())
                : figures.table("fit.table.worst", fitting.worstFirst().subList(0, MOST_LISTED));
    }

    private static NamedResults findings(Query query) {
        var form = new Form("fit", PATH, withExample(query));
        Fitting fitting = Fitting.read(form.text("table"), form);
        ConicFit fit = fitting.fit();
        List<Point> places = fitting.observations().stream()
                .limit(MOST_LISTED)
                .map(it -> Point.polar(it.r(), it.angle()))
                .toList();
        var sketch = new OrbitSketch(
                fitting.centre(), fitting.shape(), fit.periapsisAngle().orElse(0), places);
        NamedResults found = NamedResults.ofOrbit(sketch, form, () -> FitSteps.of(fitting))
                .put("periapsisAngle", ANGLE, fit.periapsisAngle(), "θ₀")
                .put("rms", LENGTH, fitting.rms(), "");
        fitting.errors()
                .map(ElementErrors::sigmas)
                .ifPresent(sigmas ->
                        found.put("sigmaP", LENGTH, sigmas.p(), "errors").put("sigmaE", NUMBER, sigmas.e(), "errors"));
        return found;
    }

    private static Response csv(Fitting fitting) {
        String unit = fitting.centre().body() == Body.CANONICAL ? "DU" : "km";
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(CSV_COLUMNS.formatted(unit).split(",", -1)));
        for (int i = 0; i < fitting.observations().size(); i++) {
            Observation it = fitting.observations().get(i);
            rows.add(List.of(
                    Integer.toString(fitting.table().row(i)),
                    Figures.typed(it.r(), 15),
                    Figures.typed(it.angle(), 15),
                    fitting.table().weighted() ? Figures.typed(it.sigma(), 15) : "",
                    Figures.typed(it.r() - fitting.residual(i), 15),
                    Figures.typed(fitting.residual(i), 9)));
        }
        return Csv.file("residuals.csv", rows);
    }
}
