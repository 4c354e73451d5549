package orbitlab.tools.uncertainty;

import static orbitlab.units.Dimension.ANGLE;
import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.TIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.page.ToolView;
import orbitlab.kit.page.Topic;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.problem.Centre;
import orbitlab.mechanics.Sigmas;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Slider;
import orbitlab.platform.web.Table;
import orbitlab.tools.uncertainty.CloudFigures.Zoom;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import org.jspecify.annotations.Nullable;

/** The page /uncertainty. */
public final class UncertaintyPage {
    public static final PageDeclaration PAGE = new PageDeclaration(
                    "uncertainty", Route.heavy("/uncertainty", UncertaintyPage::page), UncertaintyPage::figure)
            .alsoServing(Route.heavy("/api/uncertainty", UncertaintyApi::answer))
            .reading("body", "measure", "draws", "seed", "units", "zoom", "story")
            .reading(Dimension.GM, "mu")
            .reading(Dimension.LENGTH, "bodyRadius")
            .reading(LENGTH, "r1", "r2", "sigma")
            .reading(ANGLE, "angle")
            .reading(TIME, "time", "later", "arc")
            .listedUnder(Topic.OBSERVATIONS)
            .withResults(FirstOrderResults::of);

    private static final int SLIDER_STEPS = 40;

    /** @param asteroid whether the page tells the story of an asteroid */
    record View(
            Form form,
            ToolOutput output,
            Centre.Choice bodies,
            Map<String, Localizable> zooms,
            boolean asteroid,
            Optional<Further> further)
            implements ToolView {
        @Override
        public List<Figure> moreFigures() {
            return further.stream()
                    .flatMap(it -> Stream.concat(Stream.of(it.parting), Stream.ofNullable(it.spareChart)))
                    .toList();
        }
    }

    /**
     * What a prediction shows below its main figures.
     *
     * @param parting the chart of where first order fails
     * @param spareChart whichever of the spread and the chance of impact is not beside the picture
     */
    record Further(
            Slider slider,
            Table comparison,
            Figure parting,
            @Nullable Figure spareChart) {}

    private UncertaintyPage() {}

    private static Response page(Request request) {
        Form form = Prediction.form(request.query());
        Zoom zoom = form.choice("zoom", Zoom.ALL);
        View view = form.attempt(() -> Prediction.read(form))
                .map(prediction -> predicted(prediction, zoom, form))
                .orElseGet(() -> view(form, ToolOutput.EMPTY, Optional.empty()));
        return view.output().respond(request, () -> view);
    }

    /** The picture of the cloud of orbits for a query. */
    private static Figure figure(Query query) {
        Form form = Prediction.form(query);
        Zoom zoom = form.choice("zoom", Zoom.ALL);
        return new CloudFigures(Prediction.read(form)).orbits(zoom);
    }

    private static View predicted(Prediction prediction, Zoom zoom, Form form) {
        var figures = new CloudFigures(prediction);
        var charts = new StudyCharts(prediction);
        Optional<Figure> spread = charts.spread();
        Optional<Figure> impact = charts.impact();
        boolean impactFirst = aboutAsteroid(form) && impact.isPresent();
        List<Figure> beside = Stream.concat(Stream.of(figures.closeUp()), (impactFirst ? impact : spread).stream())
                .toList();
        var output = new ToolOutput(figures.orbits(zoom), beside, headline(prediction))
                .withSteps(() -> UncertaintySteps.of(prediction, form.query()));
        return view(
                form,
                output,
                Optional.of(new Further(
                        slider(prediction),
                        comparison(prediction),
                        charts.parting(),
                        (impactFirst ? spread : impact).orElse(null))));
    }

    private static View view(Form form, ToolOutput output, Optional<Further> further) {
        return new View(
                form,
                output,
                Centre.choice(form.query()),
                Messages.options("uncertainty.zoom.", Zoom.values()),
                aboutAsteroid(form),
                further);
    }

    private static boolean aboutAsteroid(Form form) {
        return form.query().word("story").equals("asteroid");
    }

    private static Slider slider(Prediction prediction) {
        Units units = prediction.units();
        double now = prediction.best().time();
        double[] arcs = ArcStudy.arcLengths(prediction, SLIDER_STEPS);
        List<String> stops = Arrays.stream(arcs)
                .mapToObj(arc -> units.suited(Dimension.TIME, arc).typed(arc, 4))
                .toList();
        int shorter = (int) Arrays.stream(arcs).filter(arc -> arc < 0.999 * now).count();
        return new Slider("arc", stops, Math.min(shorter, arcs.length - 1), Message.literal(units.time(now)));
    }

    private static List<Readout> headline(Prediction prediction) {
        Units units = prediction.units();
        Sigmas sigmas = prediction.elements().sigmas();
        List<Readout> results = new ArrayList<>(List.of(
                Readout.of("problem.result.p", units.length(prediction.orbit().p())),
                Readout.of("uncertainty.result.sigmaP", units.length(sigmas.p())),
                Readout.of(
                        "problem.result.e",
                        Units.eccentricity(prediction.orbit().e())),
                Readout.of("uncertainty.result.sigmaE", Figures.result(sigmas.e())),
                Readout.of(
                        "uncertainty.result.spread",
                        units.length(prediction.scatter().spread())),
                Readout.of(
                        "uncertainty.result.insideEllipse",
                        Prediction.percent(prediction.scatter().inside().probability()))));
        prediction
                .impact()
                .ifPresent(chance -> results.add(Readout.of("uncertainty.result.impact", Prediction.odds(chance))));
        return results;
    }

    private static Table comparison(Prediction prediction) {
        Sigmas linear = prediction.elements().sigmas();
        Sigmas sampled = prediction.cloud().sigmas();
        Units units = prediction.units();
        double spread = prediction.forecast().ellipse().spread();
        List<List<?>> rows = new ArrayList<>();
        rows.add(row("p", units.suited(Dimension.LENGTH, linear.p()), linear.p(), sampled.p()));
        rows.add(row("e", Unit.ONE, linear.e(), sampled.e()));
        linear.periapsisAngle()
                .ifPresent(angle -> rows.add(row(
                        "angle", Unit.DEGREE, angle, sampled.periapsisAngle().orElseThrow())));
        rows.add(row(
                "spread",
                units.suited(Dimension.LENGTH, spread),
                spread,
                prediction.scatter().spread()));
        return Table.of(Message.of("uncertainty.table.comparison", Unit.ONE.format(prediction.draws(), 9)), rows);
    }

    private static List<?> row(String name, Unit unit, double linear, double sampled) {
        return List.of(
                Message.of("uncertainty.row." + name),
                unit.format(linear),
                unit.format(sampled),
                linear > 0 ? Figures.exactly(sampled / linear, 3) : Message.of("problem.none"));
    }
}
