package orbitlab.tools.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.ErrorMarks;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Handle;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.kit.problem.Results;
import orbitlab.mechanics.Draw;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.ErrorEllipse;
import orbitlab.mechanics.State;
import orbitlab.mechanics.Trajectory;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The pictures of the cloud: its orbits from afar, and its predicted places from close by. */
final class CloudFigures {
    /** The values of the field "zoom". */
    enum Zoom {
        ALL,
        POINTS,
        BODY
    }

    private static final int ORBITS = 24;
    private static final int DOTS = 400;
    private static final int TABLE_ROWS = 5;

    private final Prediction prediction;
    private final Units units;
    private final Point centre;
    private final ErrorEllipse ellipse;
    private final List<Point> places;

    CloudFigures(Prediction prediction) {
        this.prediction = prediction;
        units = prediction.units();
        centre = Point.of(prediction.forecast().centre());
        ellipse = prediction.forecast().ellipse();
        places = prediction.scatter().places().stream()
                .limit(DOTS)
                .map(Point::of)
                .toList();
    }

    Figure orbits(Zoom zoom) {
        Endpoints ends = prediction.best().ends();
        var first = new Point(ends.r1(), 0);
        Point second = Point.polar(ends.r2(), ends.sweep());
        Box view = view(zoom);
        double until = Math.max(prediction.later(), prediction.best().time());
        Figure figure = Figure.plane("orbits", Message.of("uncertainty.orbits"), units, view);
        figure.add(prediction.centre().marks(view));
        for (Draw draw : prediction.cloud().draws().subList(0, Math.min(ORBITS, prediction.draws()))) {
            figure.add(
                    Mark.line(MarkStyle.FAMILY, path(draw, until, view)).named(Message.of("uncertainty.key.orbits")));
        }
        List<Mark> flight = OrbitMarks.flight(
                prediction.best(), MarkStyle.OWN, prediction.centre().surface(), view);
        flight.get(1).named(Message.of("uncertainty.key.arc"));
        figure.add(flight)
                .add(dots(place -> place, true))
                .add(Mark.line(MarkStyle.FIRST, ErrorMarks.outline(centre, ellipse))
                        .named(Message.of("uncertainty.key.ellipse")))
                .add(Mark.pin(first, "1"))
                .add(Mark.pin(second, "2"))
                .add(
                        new Track(
                                Track.Role.SUBJECT,
                                MarkStyle.OWN,
                                Message.of("uncertainty.key.best"),
                                until,
                                Paths.motion(prediction.orbit(), until)),
                        units);
        if (prediction.best().time() == prediction.typedTime() && view.contains(second)) {
            Unit unit = prediction.centre().body().units().unit(Dimension.LENGTH);
            figure.add(new Handle(
                    "point2",
                    Message.of("uncertainty.handle"),
                    second,
                    Handle.radius("r2", unit),
                    Handle.angle("angle")));
        }
        return figure.describe(
                Message.of(
                        "uncertainty.describe.orbits",
                        Results.kind(prediction.orbit()),
                        Units.eccentricity(prediction.orbit().e()),
                        units.time(prediction.later()),
                        units.length(centre.length()),
                        Units.direction(centre.direction()),
                        Math.min(ORBITS, prediction.draws()),
                        places.size()),
                table("uncertainty.table.orbits", i -> {
                    Draw draw = prediction.cloud().draws().get(i);
                    return List.of(
                            units.length(draw.orbit().p()),
                            Units.eccentricity(draw.orbit().e()),
                            units.length(places.get(i).length()),
                            Units.direction(places.get(i).direction()));
                }));
    }

    /** The places against the ellipse's own axes, each at its own scale, so that the curve of a long, thin cloud is visible. */
    Figure closeUp() {
        List<Point> outline = ErrorMarks.outline(Point.ORIGIN, new ErrorEllipse(ellipse.major(), ellipse.minor(), 0));
        List<Point> all = new ArrayList<>(outline);
        places.forEach(place -> all.add(offset(place)));
        Box box = Box.around(all);
        return Figure.chart(
                        "cloud",
                        Message.of("uncertainty.cloud"),
                        axis("uncertainty.axis.along", box.left(), box.right()),
                        axis("uncertainty.axis.across", box.bottom(), box.top()))
                .add(dots(this::offset, false))
                .add(Mark.line(MarkStyle.FIRST, outline))
                .add(Mark.dot(MarkStyle.OWN, Point.ORIGIN))
                .describe(
                        Message.of(
                                "uncertainty.describe.cloud",
                                units.length(ErrorEllipse.REACH * ellipse.major()),
                                units.length(ErrorEllipse.REACH * ellipse.minor()),
                                Prediction.percent(prediction.scatter().inside().probability())),
                        table("uncertainty.table.cloud", i -> {
                            Point offset = offset(places.get(i));
                            return List.of(units.length(offset.x()), units.length(offset.y()));
                        }));
    }

    private Box view(Zoom zoom) {
        Box arc = Paths.bounds(prediction.best());
        if (zoom == Zoom.POINTS) {
            return arc.union(Box.square(arc.centre(), 4 * prediction.sightings().sigma()))
                    .padded(0.2);
        }
        if (zoom == Zoom.BODY) {
            double reach =
                    Math.max(prediction.centre().radius(), prediction.orbit().periapsis());
            return Box.square(Point.ORIGIN, 3 * reach);
        }
        List<Point> shown = new ArrayList<>(List.of(centre));
        shown.addAll(Paths.flown(prediction.orbit(), prediction.later(), arc));
        Box best = arc.union(Box.around(shown))
                .union(Box.square(Point.ORIGIN, prediction.centre().radius()));
        // Outliers are left out of the view, or they would shrink the other draws to a dot.
        places.stream().filter(best.padded(0.6)::contains).forEach(shown::add);
        return best.union(Box.around(shown)).padded(0.1);
    }

    /** A draw's path, which ends where it first meets the body if that is a hit. */
    private List<Point> path(Draw draw, double until, Box view) {
        Trajectory path = draw.orbit().trajectory();
        double end = path.anomalyAfter(Math.min(until, draw.orbit().period().orElse(until)));
        if (prediction.hits(draw)) {
            double entry = -path.anomalyAtRadius(prediction.centre().surface());
            double next = entry > path.startAnomaly() || !draw.orbit().kind().closed() ? entry : entry + path.lap();
            end = next > path.anomalyAfter(prediction.best().time()) ? Math.min(end, next) : end;
        }
        return Paths.curve(anomaly -> Point.of(draw.placed(path.at(anomaly))), path.startAnomaly(), end, view);
    }

    /** The predicted places. In the map, a draw that hits is shown where it lands. */
    private List<Mark> dots(Function<Point, Point> shown, boolean map) {
        List<Point> clear = new ArrayList<>();
        List<Point> hits = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            Draw draw = prediction.cloud().draws().get(i);
            if (prediction.hits(draw)) {
                hits.add(map ? Point.of(landing(draw)) : shown.apply(places.get(i)));
            } else {
                clear.add(shown.apply(places.get(i)));
            }
        }
        List<Mark> marks = new ArrayList<>();
        if (!clear.isEmpty()) {
            marks.add(Mark.dots(MarkStyle.ROUNDEST, clear)
                    .pale()
                    .named(map ? Message.of("uncertainty.key.places", units.time(prediction.later())) : Message.EMPTY));
        }
        if (!hits.isEmpty()) {
            marks.add(Mark.dots(MarkStyle.DANGER, hits)
                    .pale()
                    .named(map ? Message.of("uncertainty.key.hits") : Message.EMPTY));
        }
        return marks;
    }

    private State landing(Draw draw) {
        Trajectory path = draw.orbit().trajectory();
        return draw.placed(path.at(-path.anomalyAtRadius(prediction.centre().surface())));
    }

    private Point offset(Point place) {
        Point from = place.minus(centre);
        return new Point(ellipse.along(from.x(), from.y()), ellipse.across(from.x(), from.y()));
    }

    private Axis axis(String key, double min, double max) {
        double margin = 0.06 * (max - min);
        return Axis.linear(Message.of(key), units.suited(Dimension.LENGTH, max - min), min - margin, max + margin);
    }

    private static Table table(String key, Function<Integer, List<String>> cells) {
        return Table.of(
                Message.of(key),
                IntStream.range(0, TABLE_ROWS)
                        .mapToObj(i -> {
                            List<String> row = new ArrayList<>(List.of(Integer.toString(i + 1)));
                            row.addAll(cells.apply(i));
                            return row;
                        })
                        .toList());
    }
}
