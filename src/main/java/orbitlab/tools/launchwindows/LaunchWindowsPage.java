package orbitlab.tools.launchwindows;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.page.ToolView;
import orbitlab.kit.page.Topic;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.problem.Body;
import orbitlab.mechanics.OrbiterPair;
import orbitlab.mechanics.Planet;
import orbitlab.platform.text.DateWords;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import org.jspecify.annotations.Nullable;

/** The page /launch-windows. */
public final class LaunchWindowsPage {
    private static final String[] RANGES = {"departFrom", "departTo", "arriveFrom", "arriveTo"};

    public static final PageDeclaration PAGE = new PageDeclaration(
                    "launchwindows", Route.heavy("/launch-windows", LaunchWindowsPage::page), LaunchWindowsPage::figure)
            .alsoServing(Route.get("/api/launch", LaunchWindowsApi::answer))
            .reading("from", "to", "depart", "arrive", "cost", "grid", "e", "epoch", "perihelion", "orbit")
            .reading(Dimension.LENGTH, "a", "q", "parking")
            .reading(Dimension.ANGLE, "i", "node", "argp", "meanAnomaly")
            .reading(RANGES)
            .withFixedBody(Body.SUN)
            .listedUnder(Topic.REAL_PROBLEMS)
            .withResults(TripResults::of, "phaseAngle");

    private LaunchWindowsPage() {}

    /** One row of the table of best dates. */
    public record Best(Link link, List<Message> cells) {}

    /**
     * @param ranged whether the fields for the dates that the plot covers are in use
     * @param usual the values in use for the fields that are blank
     */
    record View(
            Form form,
            ToolOutput output,
            Map<String, Localizable> planets,
            Map<String, Localizable> targets,
            Map<String, Localizable> costs,
            boolean ranged,
            Query usual,
            Optional<CostMap> map,
            String asComet)
            implements ToolView {}

    /**
     * What goes with the porkchop plot.
     *
     * @param scale the colour of each range of costs
     * @param vectors the address of the picked trip as two position vectors
     * @param noun the cost's name in a sentence
     * @param neighbours links to the windows before and after this one
     * @param energy how the picked trip's C3 comes about, or ""
     */
    record CostMap(
            Map<String, String> scale,
            @Nullable String vectors,
            List<Best> best,
            Message noun,
            List<Link> neighbours,
            Message energy,
            String synodic) {}

    private static Response page(Request request) {
        Form form = Plan.form(request.query());
        View view = form.attempt(() -> planned(Plan.read(form, Plan.USUAL_SIZE, LocalDate.now(ZoneOffset.UTC)), form))
                .orElseGet(() -> view(form, ToolOutput.EMPTY, Query.EMPTY, Optional.empty()));
        return view.output().respond(request, () -> view);
    }

    /** The porkchop plot for a query, on a rough grid unless it asks for another. */
    private static Figure figure(Query query) {
        Form form = Plan.form(query);
        Plan plan = Plan.read(form, Plan.ROUGH_SIZE, LocalDate.now(ZoneOffset.UTC));
        form.check();
        return plan.porkchop().figure(Optional.of(plan.trip(form)));
    }

    private static View planned(Plan plan, Form form) {
        Optional<Trip> trip = form.attempt(() -> plan.trip(form));
        Porkchop porkchop = plan.porkchop();
        Window window = plan.window();
        trip.filter(picked -> !window.holds(picked)).ifPresent(picked -> form.warn(offPlot(picked, window, form)));
        if (Porkchop.coarse(window, plan.size())) {
            form.warn(new Notice("coarse-grid", Message.of("launchwindows.coarse")));
        }
        Query usual = window.fixedIn(Query.EMPTY).with("grid", Integer.toString(Plan.USUAL_SIZE));
        var output = new ToolOutput(
                porkchop.figure(trip),
                trip.map(TripFigure::of).stream().toList(),
                trip.map(it -> withBurn(it, plan.parking())).orElse(List.of()));
        var map = new CostMap(
                porkchop.scale(),
                trip.map(Trip::asVectors).orElse(null),
                porkchop.best().stream().map(each -> best(each, form)).toList(),
                plan.cost().noun(),
                neighbours(window, form),
                trip.map(it -> it.voyage().c3())
                        .map(c3 -> Message.of(
                                "launchwindows.own-c3",
                                Unit.KM_PER_S.format(Math.sqrt(c3), 5),
                                Unit.KM2_PER_S2.format(c3)))
                        .orElse(Message.EMPTY),
                plan.pair().to() instanceof SmallBody
                        ? ""
                        : Units.SOLAR.time(plan.pair().synodicPeriod()));
        return view(form, output, trip.orElse(porkchop.best().get(0)).pickedIn(usual), Optional.of(map));
    }

    private static View view(Form form, ToolOutput output, Query usual, Optional<CostMap> map) {
        boolean ranged = Stream.concat(Stream.of(RANGES), Stream.of("grid", "parking"))
                .anyMatch(name -> form.query().has(name) || form.refusal(name) != null);
        return new View(
                form,
                output,
                Messages.options("problem.body.", Planet.values()),
                Plan.targets(),
                Messages.options("launchwindows.choose.", Cost.values()),
                ranged,
                usual,
                map,
                form.query().word("to").equals(SmallBody.CUSTOM) ? SmallBodyFields.asComet(form) : "");
    }

    private static Notice offPlot(Trip trip, Window window, Form form) {
        Query query = trip.pickedIn(form.query());
        List<Link> offers = new ArrayList<>();
        if (Stream.of(RANGES).anyMatch(query::has)) {
            offers.add(new Link(
                    Message.of("launchwindows.move"), query.without(RANGES).on(form.path())));
        }
        offers.add(new Link(
                Message.of("launchwindows.widen"),
                window.including(trip).fixedIn(query).on(form.path())));
        return new Notice("off-plot", Message.of("launchwindows.off-plot"), "", offers);
    }

    private static List<Readout> headline(Trip trip) {
        return List.of(
                Readout.of("launchwindows.result.depart", DateWords.brief(trip.depart())),
                Readout.of("launchwindows.result.arrive", DateWords.brief(trip.arrive())),
                Readout.of("launchwindows.result.time", trip.time()),
                Readout.of(
                        "launchwindows.result.c3",
                        Unit.KM2_PER_S2.format(trip.voyage().c3())),
                Readout.of(
                        "launchwindows.result.arrivalSpeed",
                        Unit.KM_PER_S.format(trip.voyage().arrivalSpeed())),
                Readout.of("launchwindows.result.combined", Unit.KM_PER_S.format(Cost.COMBINED.of(trip.voyage()))),
                Readout.of("launchwindows.result.angle", trip.sweep()));
    }

    private static List<Readout> withBurn(Trip trip, Parking parking) {
        List<Readout> results = new ArrayList<>(headline(trip));
        int c3 = results.stream().map(Readout::name).toList().indexOf("c3");
        results.add(
                c3 + 1,
                new Readout(
                        "parkingBurn",
                        Message.of("launchwindows.parking-burn", Unit.KM.format(parking.height(), 5)),
                        Unit.KM_PER_S.format(parking.burn(trip.voyage().c3()))));
        return results;
    }

    private static Best best(Trip trip, Form form) {
        return new Best(
                new Link(
                        Message.of("launchwindows.way." + trip.type()),
                        trip.pickedIn(form.query()).on(form.path())),
                headline(trip).stream().map(Readout::value).toList());
    }

    /** The windows before and after this one, where the table has them. */
    private static List<Link> neighbours(Window window, Form form) {
        OrbiterPair pair = window.pair();
        List<Link> links = new ArrayList<>();
        for (int way : List.of(-1, 1)) {
            double day = window.middle() + way * Window.cycle(pair);
            if (Window.fits(pair, day)) {
                Query query = Window.near(pair, day).fixedIn(form.query().without("depart", "arrive"));
                links.add(new Link(
                        Message.of(way < 0 ? "launchwindows.earlier" : "launchwindows.later"), query.on(form.path())));
            }
        }
        return links;
    }
}
