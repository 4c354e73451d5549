package orbitlab.tools.rendezvous;

import static orbitlab.units.Dimension.ANGLE;
import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.SPEED;
import static orbitlab.units.Dimension.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.page.ToolView;
import orbitlab.kit.page.Topic;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Results;
import orbitlab.kit.walkthrough.Working;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.UnitMenu;
import orbitlab.units.Dimension;
import orbitlab.units.Units;

/** The page /rendezvous. */
public final class RendezvousPage {
    public static final PageDeclaration PAGE = readingAChase(new PageDeclaration(
                    "rendezvous", Route.heavy(Chase.PATH, RendezvousPage::page), RendezvousPage::figure))
            .alsoServing(Route.heavy("/api/rendezvous", RendezvousApi::answer))
            .listedUnder(Topic.REAL_PROBLEMS)
            .withResults(RendezvousPage::findings);

    private RendezvousPage() {}

    /**
     * @param inFull whether any of the folded elements is in use
     * @param scale the colours of the map
     * @param dips links to the best places on the map
     * @param onward links to the same problem on other pages
     */
    record View(
            Form form,
            ToolOutput output,
            Centre.Choice bodies,
            List<String> elements,
            boolean inFull,
            UnitMenu waitUnits,
            UnitMenu timeUnits,
            Map<String, String> scale,
            List<Link> dips,
            List<Readout> details,
            List<Link> onward)
            implements ToolView {}

    static PageDeclaration readingAChase(PageDeclaration page) {
        return page.reading(
                        "body",
                        "measure",
                        "e1",
                        "e2",
                        "orbit1",
                        "orbit2",
                        "epoch1",
                        "epoch2",
                        "revs",
                        "waitUnit",
                        "timeUnit")
                .reading(Dimension.GM, "mu")
                .reading(Dimension.LENGTH, "bodyRadius")
                .reading(LENGTH, "a1", "a2")
                .reading(ANGLE, "i1", "node1", "argp1", "anomaly1", "i2", "node2", "argp2", "anomaly2")
                .reading(TIME, "wait", "time");
    }

    private static Response page(Request request) {
        Form form = Chase.form(request.query());
        Optional<Chase> chase = form.attempt(() -> Chase.read(form));
        Optional<CostMap> map = chase.map(CostMap::of);
        Optional<Schedule> schedule = chase.flatMap(it -> form.attempt(() -> Schedule.read(it, form)));
        ToolOutput output = map.map(costs -> schedule.map(it -> output(it, costs, form))
                        .orElseGet(() -> new ToolOutput(costs.figure(Optional.empty()), List.of(), List.of())))
                .orElse(ToolOutput.EMPTY);
        return output.respond(
                request,
                () -> new View(
                        form,
                        output,
                        Centre.choice(form.query()),
                        Chase.ELEMENTS,
                        Chase.ELEMENTS.stream().anyMatch(form.query()::has),
                        UnitMenu.ofTime(
                                form, "wait", map.map(it -> it.range().right()).orElse(0.0)),
                        UnitMenu.ofTime(
                                form, "time", map.map(it -> it.range().top()).orElse(0.0)),
                        map.map(CostMap::scale).orElse(Map.of()),
                        chase.map(it -> dips(it, form)).orElse(List.of()),
                        schedule.map(RendezvousPage::details).orElse(List.of()),
                        schedule.map(it -> onward(it, form)).orElse(List.of())));
    }

    private static Figure figure(Query query) {
        Form form = Chase.form(query);
        return new ChaseFigures(Schedule.read(Chase.read(form), form)).fromCentre();
    }

    private static ToolOutput output(Schedule schedule, CostMap map, Form form) {
        var figures = new ChaseFigures(schedule);
        Units units = schedule.chase().units();
        Meeting meeting = schedule.chosen();
        DoubleFunction<String> burn =
                size -> units.speed(Working.clean(size, 10 * meeting.orbit().speed()));
        List<Readout> headline = List.of(
                Readout.of("rendezvous.result.wait", units.time(schedule.delay())),
                Readout.of("problem.result.time", units.time(schedule.time())),
                Readout.of("problem.result.dv1", burn.apply(meeting.dv1())),
                Readout.of("problem.result.dv2", burn.apply(meeting.dv2())),
                Readout.of("problem.result.totalDv", burn.apply(meeting.totalDv())));
        return new ToolOutput(
                        figures.fromCentre(),
                        List.of(map.figure(Optional.of(schedule.times())), figures.fromTarget()),
                        headline)
                .withSteps(() -> ChaseSteps.of(schedule, schedule.inExplorer(form)))
                .withWideCharts(true);
    }

    private static List<Link> dips(Chase chase, Form form) {
        Units units = chase.units();
        return CostMap.of(chase).dips().stream()
                .map(at -> new Link(
                        Message.of(
                                "rendezvous.map.dip",
                                units.time(at.x()),
                                units.time(at.y()),
                                units.speed(Working.clean(
                                        chase.cost(at.x(), at.y()),
                                        chase.chaser().orbit().speed()))),
                        typed(units, at, form.query()).on(form.path())))
                .toList();
    }

    private static Query typed(Units units, Point times, Query query) {
        DoubleFunction<String> typed = time -> units.suited(TIME, time).typed(time, 9);
        return query.with("wait", typed.apply(times.x())).with("time", typed.apply(times.y()));
    }

    private static List<Readout> details(Schedule schedule) {
        Meeting meeting = schedule.chosen();
        Units units = schedule.chase().units();
        List<Readout> details = new ArrayList<>(Results.elements(meeting.orbit(), units));
        details.add(Readout.of("rendezvous.result.angle", Units.sweep(meeting.sweep())));
        details.add(Readout.of("rendezvous.result.revs", Integer.toString(meeting.revs())));
        details.addAll(Results.withHeight(
                "closestApproach",
                "closestHeight",
                meeting.closestApproach(),
                schedule.chase().centre(),
                units));
        return details;
    }

    private static List<Link> onward(Schedule schedule, Form form) {
        Stream<Link> byHand = Stream.of(new Link(
                        Message.of("rendezvous.by-hand"),
                        MissionPage.PAGE.address(typed(schedule.chase().units(), schedule.times(), form.query()))))
                .filter(it -> schedule.chase().isFlat());
        return Stream.concat(
                        schedule
                                .inExplorer(form)
                                .map(address -> new Link(Message.of("rendezvous.explore"), address))
                                .stream(),
                        byHand)
                .toList();
    }

    private static NamedResults findings(Query query) {
        Form form = Chase.form(query);
        Chase chase = Chase.read(form);
        Schedule schedule = Schedule.read(chase, form);
        Meeting meeting = schedule.chosen();
        return NamedResults.ofOrbit(
                        chase.centre(),
                        meeting.orbit(),
                        form,
                        new ChaseFigures(schedule),
                        () -> ChaseSteps.of(schedule, Optional.empty()))
                .showing(new ChaseConsequences(schedule))
                .put("periapsisAngle", ANGLE, meeting.orbit().periapsisAngle(), "")
                .put("wait", TIME, schedule.delay(), "")
                .put("time", TIME, schedule.time(), "")
                .put("angle", ANGLE, meeting.sweep(), "")
                .put("T1", TIME, Chase.period(chase.chaser()), "T₁")
                .put("T2", TIME, Chase.period(chase.target()), "T₂")
                .put("speed1", SPEED, meeting.orbit().speed(), "")
                .put("closestApproach", LENGTH, meeting.closestApproach(), "")
                .put("dv1", SPEED, meeting.dv1(), "Δv₁")
                .put("dv2", SPEED, meeting.dv2(), "Δv₂")
                .put("totalDv", SPEED, meeting.totalDv(), "Δv₁ Δv₂ Δv");
    }
}
