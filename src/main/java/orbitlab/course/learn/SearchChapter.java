package orbitlab.course.learn;

import static orbitlab.course.learn.Scene.UNITS;
import static orbitlab.course.learn.Scene.USUAL;
import static orbitlab.course.learn.Scene.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import orbitlab.kit.consequences.FlownPath;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;

/** The figures of "Arrive on time". */
final class SearchChapter {
    private static final double WANTED = 50 * Unit.MINUTE.size();
    private static final double ON_TIME = 0.25 * Unit.MINUTE.size();
    private static final double FIRST_TRIAL = 10_000;
    private static final double LEAST_TRIAL = 7000;
    private static final double GREATEST_TRIAL = 24_000;
    private static final int MOST_TRIALS = 12;

    private SearchChapter() {}

    static List<LiveFigure> liveFigures(Controls controls) {
        return List.of(late(controls), search(controls.form()), curve(controls));
    }

    /** The half-widths that the reader has tried, with the latest last. The link keeps the earlier ones in "tried". */
    static List<Double> trials(Form form) {
        List<Double> trials = new ArrayList<>();
        Stream.of(form.text("tried").split(" ", -1))
                .filter(text -> text.matches("\\d{4,5}"))
                .map(Double::valueOf)
                .filter(p -> p >= LEAST_TRIAL && p <= GREATEST_TRIAL)
                .distinct()
                .forEach(trials::add);
        double latest = form.query().has("trial")
                ? Math.rint(form.between("trial", Dimension.LENGTH, LEAST_TRIAL, GREATEST_TRIAL))
                : Double.NaN;
        if (trials.isEmpty()) {
            trials.add(FIRST_TRIAL);
        }
        if (!Double.isNaN(latest)) {
            trials.remove(Double.valueOf(latest));
            trials.add(latest);
        }
        return trials.subList(Math.max(0, trials.size() - MOST_TRIALS), trials.size());
    }

    static Table table(List<Double> trials) {
        return Table.of(
                say("search.table"),
                trials.stream()
                        .map(USUAL::member)
                        .map(flight -> List.of(
                                Unit.KM.format(flight.orbit().p(), 5),
                                Unit.MINUTE.format(flight.time()),
                                Message.of("walkthrough.trial." + verdict(flight))))
                        .toList());
    }

    private static LiveFigure late(Controls controls) {
        Control time = controls.slider("minutes", Unit.MINUTE, 0, 88, 1, 25);
        Transfer flight = USUAL.member(FIRST_TRIAL);
        double turning =
                360 / Orbit.circular(Scene.EARTH.gm(), Scene.END).period().orElseThrow();
        Point station = Point.polar(Scene.END, flight.ends().sweep() + turning * (time.quantity() - WANTED));
        Figure figure = Scene.map(-18, 16, -7, 17);
        figure.add(Mark.line(MarkStyle.DASHED_GUIDE, Paths.circle(Point.ORIGIN, Scene.END, 0, 360, figure.view()))
                        .pale())
                .add(Mark.line(MarkStyle.OWN, Paths.arc(flight, figure.view())))
                .add(USUAL.pins())
                .add(Mark.dot(MarkStyle.SECOND, station)
                        .bold()
                        .labelled(say("late.station"), station.direction())
                        .still())
                .add(Mark.dot(
                                MarkStyle.OWN,
                                Point.of(flight.orbit().trajectory().after(time.quantity())))
                        .bold()
                        .labelled(say("late.craft"), 250)
                        .still());
        Orbit circle = Orbit.circular(Scene.EARTH.gm(), Scene.END);
        Scene.playing(figure, FlownPath.from(0, flight.orbit(), flight.time()), MarkStyle.OWN, say("late.craft"));
        Scene.playing(
                figure,
                FlownPath.from(flight.ends().sweep() - turning * WANTED, circle, flight.time()),
                MarkStyle.SECOND,
                say("late.station"));
        String when = time.quantity() < WANTED ? "before" : time.quantity() == WANTED ? "now" : "after";
        return LiveFigure.of(
                "late", List.of(time), say("late." + when, Unit.MINUTE.format(flight.time(), 3)), false, figure);
    }

    private static LiveFigure search(Form form) {
        List<Transfer> flights = trials(form).stream().map(USUAL::member).toList();
        Transfer latest = flights.get(flights.size() - 1);
        Figure chart = chart(
                WANTED,
                Math.max(
                        110 * Unit.MINUTE.size(),
                        1.1 * flights.stream().mapToDouble(Transfer::time).max().orElseThrow()));
        flights.forEach(
                flight -> chart.add(Mark.dot(flight.equals(latest) ? MarkStyle.OWN : MarkStyle.CURVE, place(flight))
                        .bold(flight.equals(latest))));
        Message status = say(
                "search." + verdict(latest), Unit.KM.format(latest.orbit().p(), 5), Unit.MINUTE.format(latest.time()));
        return LiveFigure.of(
                "search", List.of(), status, verdict(latest).equals("on-time"), chart, wholeFlight(latest));
    }

    /** The usual view, widened when a high throw would leave it. */
    private static Figure wholeFlight(Transfer flight) {
        double highest = Paths.bounds(flight.orbit()).top();
        double scale = flight.orbit().kind().closed() ? Math.max(1, 1.1 * highest / 18_000) : 1;
        Figure map = Scene.map(-19 * scale, 15 * scale, -13, 18 * scale);
        return USUAL.showing(map.add(OrbitMarks.halfWidth(flight.orbit(), MarkStyle.OWN, map.view())), flight);
    }

    private static LiveFigure curve(Controls controls) {
        Control time = controls.slider("wanted", Unit.MINUTE, 32, 200, 1, 120);
        Transfer flight = USUAL.family().arrivingIn(time.quantity());
        Figure chart = chart(time.quantity(), 220 * Unit.MINUTE.size())
                .add(Mark.line(
                                MarkStyle.CURVE,
                                DoubleStream.of(USUAL.family().spread(-0.6, 2, 40))
                                        .mapToObj(x -> place(USUAL.family().at(x)))
                                        .toList())
                        .heard(say("curve.1")))
                .add(Mark.dot(MarkStyle.OWN, place(flight)).bold());
        return LiveFigure.of(
                "curve",
                List.of(time),
                say("curve.status", time.shown(), UNITS.length(flight.orbit().p())),
                false,
                chart,
                USUAL.showing(Scene.map(-15, 19, -8, 22), flight));
    }

    private static Figure chart(double wanted, double longest) {
        return Figure.chart(
                        "diagram",
                        Message.EMPTY,
                        Axis.linear(Message.of("explore.axis.p"), Unit.KM, 6000, 24_500),
                        Axis.linear(Message.of("explore.axis.time"), Unit.MINUTE, 0, longest))
                .add(Mark.level(MarkStyle.SECOND, wanted).labelled(Message.of("walkthrough.search.wanted"), 135));
    }

    private static Point place(Transfer flight) {
        return new Point(flight.orbit().p(), flight.time());
    }

    private static String verdict(Transfer flight) {
        return Math.abs(flight.time() - WANTED) <= ON_TIME ? "on-time" : flight.time() > WANTED ? "late" : "early";
    }
}
