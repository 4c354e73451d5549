package orbitlab.tools.hop;

import static orbitlab.units.Dimension.ANGLE;
import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.SPEED;
import static orbitlab.units.Dimension.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.kit.page.FlightSketch;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.page.ToolView;
import orbitlab.kit.page.Topic;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.SurfaceBody;
import orbitlab.mechanics.Hop;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The page /hop. */
public final class HopPage {
    public static final PageDeclaration PAGE = new PageDeclaration(
                    "hop", Route.get("/hop", HopPage::page), HopPage::figure)
            .reading("body")
            .reading(LENGTH, "range")
            .reading(ANGLE, "angle")
            .reading(SPEED, "speed")
            .listedUnder(Topic.THROWS)
            .withResults(HopPage::findings);

    private static final Units UNITS = Units.METRIC;

    /**
     * @param arcs the high and the low arc side by side, if a speed is given
     * @param faster the address of the same range with speed to spare, if none is given
     */
    record View(
            Form form,
            ToolOutput output,
            Map<String, Localizable> worlds,
            List<Figure> moreCharts,
            Optional<Table> arcs,
            Optional<String> faster)
            implements ToolView {
        @Override
        public List<Figure> moreFigures() {
            return moreCharts;
        }
    }

    private HopPage() {}

    private static Response page(Request request) {
        Form form = Hops.form(request.query());
        Optional<Hops> hops = form.attempt(() -> Hops.read(form));
        ToolOutput output = hops.map(it -> new ToolOutput(
                                HopFigures.globe(it),
                                List.of(HopFigures.sideView(it), RangeChart.SPEED.of(it)),
                                headline(it))
                        .withSteps(() -> HopSteps.of(it)))
                .orElse(ToolOutput.EMPTY);
        return output.respond(
                request,
                () -> new View(
                        form,
                        output,
                        SurfaceBody.options(),
                        hops.map(it -> List.of(
                                        RangeChart.ELEVATION.of(it), RangeChart.PEAK.of(it), RangeChart.TIME.of(it)))
                                .orElse(List.of()),
                        hops.filter(it -> it.high().isPresent()).map(HopFigures::table),
                        hops.filter(it -> it.high().isEmpty() && it.least().sweep() < 180)
                                .map(it -> faster(it, form))));
    }

    /** The flight is the hop of least speed. */
    private static NamedResults findings(Query query) {
        Form form = Hops.form(query);
        Hops hops = Hops.read(form);
        form.check();
        Hop least = hops.least();
        NamedResults found = NamedResults.ofFlight(
                        new FlightSketch(Centre.of(hops.world().body()), least.transfer()),
                        form,
                        () -> HopSteps.of(hops))
                .put("range", LENGTH, hops.range(), "")
                .put("speed1", SPEED, least.speed(), "speed")
                .put("time", TIME, least.time(), "flight")
                .put("elevation", ANGLE, least.elevation(), "elevation")
                .put("peak", LENGTH, least.peak(), "H");
        for (Hops.Arc arc : hops.arcs().subList(1, hops.arcs().size())) {
            found.put(arc.name() + "Elevation", ANGLE, arc.hop().elevation(), "arcs")
                    .put(arc.name() + "Peak", LENGTH, arc.hop().peak(), "")
                    .put(arc.name() + "Time", TIME, arc.hop().time(), "");
        }
        return found;
    }

    /** The picture of the hops for a query, which needs only its range to be valid. */
    private static Figure figure(Query query) {
        Form form = Hops.form(query);
        Figure figure = HopFigures.globe(Hops.read(form));
        form.checkReadable();
        return figure;
    }

    private static List<Readout> headline(Hops hops) {
        Hop least = hops.least();
        if (hops.high().isPresent()) {
            List<Readout> results = new ArrayList<>(List.of(
                    Readout.of("hop.result.range", UNITS.length(hops.range())),
                    Readout.of("hop.result.speed", UNITS.speed(least.speed()))));
            for (Hops.Arc arc : hops.arcs().subList(1, hops.arcs().size())) {
                String key = "hop.result." + arc.name();
                results.add(Readout.of(key + "Elevation", HopFigures.elevation(arc.hop())));
                results.add(Readout.of(key + "Peak", UNITS.length(arc.hop().peak())));
                results.add(Readout.of(key + "Time", UNITS.time(arc.hop().time())));
            }
            return results;
        }
        return List.of(
                Readout.of("hop.result.range", UNITS.length(hops.range())),
                Readout.of(
                        "hop.result.angle",
                        Unit.DEGREE.format(least.sweep(), Figures.figuresApart(least.sweep(), 180))),
                Readout.of("hop.result.speed", UNITS.speed(least.speed())),
                Readout.of("hop.result.elevation", HopFigures.elevation(least)),
                Readout.of("hop.result.peak", UNITS.length(least.peak())),
                Readout.of("hop.result.time", UNITS.time(least.time())));
    }

    /** The address of the same range with some speed to spare. */
    private static String faster(Hops hops, Form form) {
        double least = hops.least().speed();
        double speed = Math.min(1.15 * least, (least + hops.ground().circularSpeed()) / 2);
        speed = speed < 1.002 * least ? 1.1 * least : speed;
        return form.with("speed", UNITS.suited(Dimension.SPEED, speed).typed(speed, 4));
    }
}
