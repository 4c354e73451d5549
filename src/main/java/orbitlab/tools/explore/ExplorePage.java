package orbitlab.tools.explore;

import static orbitlab.units.Dimension.ANGLE;
import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.SPEED;
import static orbitlab.units.Dimension.TIME;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.FamilyParameter;
import orbitlab.kit.problem.InputWarnings;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.kit.walkthrough.TransferSteps;
import orbitlab.mechanics.Revolutions;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.UnitMenu;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The page /explore. */
public final class ExplorePage {
    public static final PageDeclaration PAGE = new PageDeclaration(
                    "explore", Route.get(Exploration.PATH, ExplorePage::page), ExplorePage::figure)
            .alsoServing(Route.get("/api/transfer", TransferApi::answer))
            .reading(
                    "body",
                    "measure",
                    "case",
                    "cr",
                    "revs",
                    "branch",
                    "units",
                    "intervals",
                    "compare",
                    "both-ways",
                    "layer",
                    "zoom",
                    "timeUnit")
            .reading(Dimension.GM, "mu")
            .reading(Dimension.LENGTH, "bodyRadius")
            .reading(LENGTH, "r1", "r2", "p")
            .reading(ANGLE, "angle", "tilt")
            .reading(TIME, "time")
            .reading(SPEED, "budget")
            .withResults(TransferResults::of)
            .withQueryCleaner(ExplorePage::withoutUnusedValues);

    /** Past this ratio of the radii, the nearer point is too close to the centre to make out. */
    private static final double LOPSIDED = 15;

    private ExplorePage() {}

    private static Response page(Request request) {
        Form form = Exploration.form(request.query());
        if (!request.slider().isEmpty()) {
            return FamilyFrames.of(form, request.language());
        }
        return form.attempt(() -> Exploration.read(form))
                .map(exploration -> explored(request, exploration, form))
                .orElseGet(() ->
                        ToolOutput.EMPTY.respond(request, () -> view(form, ToolOutput.EMPTY, Optional.empty(), 0)));
    }

    /** The picture of the orbits for a query, which needs only its two points to be valid. */
    public static Figure figure(Query query) {
        Form form = Exploration.form(query);
        Figure figure = OrbitFigure.of(Exploration.read(form), form);
        form.checkReadable();
        return figure;
    }

    private static Response explored(Request request, Exploration exploration, Form form) {
        TwoPoints points = exploration.points();
        List<Overlay> overlays = Overlay.read(form, points);
        var charts = new FamilyCharts(exploration, overlays);
        Budget budget = Budget.read(form, points);
        int intervals = TransferSteps.readIntervals(form);
        Figure orbits = OrbitFigure.of(exploration, form);
        exploration.solution().ifPresent(solution -> {
            noteUnusedValue(solution.kind(), form);
            InputWarnings.ofSolution(solution, form);
        });
        Optional<Transfer> chosen = exploration.chosen();
        var output = new ToolOutput(
                        orbits,
                        List.of(charts.time(), charts.impulse()),
                        chosen.map(it -> ExploreResults.headline(it, points.units()))
                                .orElse(List.of()))
                .withSteps(() -> exploration
                        .solution()
                        .map(solution -> TransferSteps.of(solution, intervals))
                        .orElseGet(() -> TransferSteps.of(points)))
                .withWideCharts(!overlays.isEmpty());
        double usualTime = chosen.orElseGet(points.family()::minimumEnergy).time();
        return output.respond(
                request, () -> view(form, output, Optional.of(family(exploration, charts, budget, form)), usualTime));
    }

    private static ExploreView.Family family(Exploration exploration, FamilyCharts charts, Budget budget, Form form) {
        TwoPoints points = exploration.points();
        Optional<Transfer> chosen = exploration.chosen();
        boolean lopsided = Math.abs(Math.log(points.ends().r2() / points.ends().r1())) > Math.log(LOPSIDED);
        return new ExploreView.Family(
                charts.tradeOff(budget),
                budget.verdict(points, exploration.revs()),
                new FamilySamples(exploration).slider(),
                FamilyFrames.address(exploration, form),
                points.label() == FamilyParameter.CR,
                lopsided && !form.query().has("zoom"),
                exploration.revs(),
                chosen.map(it -> asTyped(it, form.units())).orElse(Map.of()),
                ExploreResults.comparison(exploration, form),
                chosen.map(it -> ExploreResults.details(it, points.centre(), points.units()))
                        .orElse(List.of()),
                PlaneChange.read(form, chosen).map(it -> it.table(points.units())));
    }

    private static ExploreView view(
            Form form, ToolOutput output, Optional<ExploreView.Family> family, double usualTime) {
        String chosen = chosenCase(form.query());
        boolean byCr = family.filter(ExploreView.Family::byCr).isPresent();
        return new ExploreView(
                form,
                output,
                Centre.choice(form.query()),
                chosen,
                Case.SPECIAL,
                valuedCases(byCr, form, chosen),
                List.of(PictureLayer.values()),
                PictureLayer.in(form.query()),
                Messages.options("explore.zoom.", Zoom.values()),
                Messages.options("explore.branch.", Revolutions.Branch.values()),
                Messages.options("explore.units.", TwoPoints.Shown.values()),
                UnitMenu.ofTime(form, "time", usualTime),
                family);
    }

    private static String chosenCase(Query query) {
        return query.has("case") ? query.word("case") : Case.implied(query).slug();
    }

    private static Query withoutUnusedValues(Query query) {
        return query.without(Case.VALUED.stream()
                .map(Case::slug)
                .filter(slug -> !slug.equals(chosenCase(query)))
                .toArray(String[]::new));
    }

    /** The values that would choose the orbit in view, for a case's empty field to start from. */
    private static Map<String, String> asTyped(Transfer chosen, Units units) {
        return Map.of(
                "time", units.suited(Dimension.TIME, chosen.time()).typed(chosen.time(), 4),
                "p", units.unit(Dimension.LENGTH).typed(chosen.orbit().p(), 6),
                "cr", Unit.ONE.typed(chosen.orbit().cr(), 4));
    }

    /** The form offers whichever of p and c_r suits the points, and any that is in use. */
    private static List<Case> valuedCases(boolean byCr, Form form, String chosen) {
        Case suited = byCr ? Case.CR : Case.P;
        return Case.VALUED.stream()
                .filter(kind -> kind == Case.TIME
                        || kind == suited
                        || kind.slug().equals(chosen)
                        || form.query().has(kind.slug()))
                .toList();
    }

    /** With JavaScript off, typing a time does not tick its button. */
    private static void noteUnusedValue(Case kind, Form form) {
        Case typed = Case.implied(form.query());
        if (Case.SPECIAL.contains(kind) && Case.VALUED.contains(typed)) {
            form.warn(new Notice(
                    "unused-value",
                    Message.of("explore.unused", form.label(typed.slug()), kind.title()),
                    new Link(
                            Message.of("web.use", Form.quote(form.text(typed.slug()))),
                            form.with("case", typed.slug()))));
        }
    }
}
