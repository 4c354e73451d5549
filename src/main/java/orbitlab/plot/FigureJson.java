package orbitlab.plot;

import java.util.List;
import java.util.function.ToDoubleFunction;
import orbitlab.mechanics.State;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.web.Markup;
import orbitlab.web.Words;

/** A figure as js/plot/types.js describes it: in the axes' units, with no more digits or fields than it needs. */
final class FigureJson {
    private final Figure figure;
    private final Axis x;
    private final Axis y;

    FigureJson(Figure figure) {
        this.figure = figure;
        double size = figure.view().size();
        x = figure.equalScales ? Axis.hidden(figure.x.unit(), 0, size) : figure.x;
        y = figure.equalScales ? x : figure.y;
    }

    static String write(Figure figure) {
        var json = new FigureJson(figure);
        JsonFields all = json.setting().list("marks", figure.marks, json::mark);
        return (figure.flies() ? all.written("flight", json.flight()) : all).toString();
    }

    /** Its axes and handles. */
    JsonFields setting() {
        return new JsonFields()
                .written("x", axis(figure.x))
                .written("y", axis(figure.y))
                .flag("equal", figure.equalScales)
                .list("handles", figure.handles, this::handle);
    }

    private static JsonFields axis(Axis axis) {
        Unit unit = axis.unit();
        return new JsonFields()
                .text("title", Markup.flat(axis.title()))
                .text("unit", Markup.flat(unit.symbol()))
                .number("size", unit.size())
                .number("min", unit.count(axis.min()))
                .number("max", unit.count(axis.max()))
                .flag("log", axis.log())
                .list(
                        "ticks",
                        axis.ticks(),
                        tick -> "[" + JsonFields.number(Figures.round(unit.count(tick.value()), 14)) + ","
                                + JsonFields.quoted(tick.label()) + "]");
    }

    JsonFields mark(Mark mark) {
        List<Point> points = figure.visible(mark);
        JsonFields json = new JsonFields()
                .text("kind", Words.slug(mark.kind))
                .text("hue", Words.slug(mark.ink.hue()))
                .number("width", Math.rint(100 * mark.width()) / 100)
                .text("dash", mark.ink.dash())
                .flag("pale", mark.pale)
                .flag("onCall", mark.onCall)
                .written("x", coordinates(points, x, Point::x))
                .written("y", coordinates(points, y, Point::y))
                .flag("spare", mark.spareLabel)
                .text("image", mark.image)
                .text("link", mark.link)
                .text("hint", Markup.flat(mark.hint));
        switch (mark.kind) {
            case AREA -> json.number("fill", mark.opacity);
            case DISC ->
                json.number("fill", mark.opacity).number("radius", x.unit().count(mark.radius));
            case DOTS ->
                json.text("marker", Words.slug(mark.ink.marker()))
                        .number("radius", Math.rint(100 * mark.dotRadius()) / 100);
            default -> {}
        }
        if (!mark.label.isEmpty()) {
            json.text("label", Markup.flat(mark.label)).number("towards", Math.rint(mark.labelDirection));
        }
        return mark.picks.isEmpty() ? json : json.list("picks", mark.picks, JsonFields::quoted);
    }

    private JsonFields handle(Handle handle) {
        return place(handle.at())
                .text("name", handle.name())
                .text("label", handle.label())
                .flag("anywhere", handle.anywhere())
                .written("origin", place(handle.origin()))
                .list(
                        "dials",
                        handle.dials(),
                        dial -> new JsonFields()
                                .text("reads", Words.slug(dial.reads()))
                                .text("field", dial.field())
                                .text("unit", dial.unit().symbol())
                                .number("size", dial.unit().size())
                                .number("min", dial.min())
                                .number("max", dial.max()));
    }

    private JsonFields place(Point point) {
        return new JsonFields()
                .number("x", x.unit().count(point.x()))
                .number("y", y.unit().count(point.y()));
    }

    private JsonFields flight() {
        Unit time =
                figure.trackUnits.suited(Dimension.TIME, figure.tracks.get(0).duration());
        Unit speed = figure.trackUnits.unit(Dimension.SPEED);
        return new JsonFields()
                .text("timeUnit", Markup.flat(time.symbol()))
                .text("speedUnit", Markup.flat(speed.symbol()))
                .number("speedFactor", x.unit().size() / time.size() / speed.size())
                .list("tracks", figure.tracks, track -> track(track, time));
    }

    private JsonFields track(Track track, Unit time) {
        List<State> states = track.states();
        List<Point> points = states.stream().map(Point::of).toList();
        double rate = time.size() / x.unit().size();
        var times = new NumberList(states.size());
        var vx = new NumberList(states.size());
        var vy = new NumberList(states.size());
        double before = states.get(0).time();
        for (State state : states) {
            // The steps, not the times, since a step past periapsis may be a tiny share of the time so far.
            times.addBriefly(time.count(state.time() - before));
            vx.addBriefly(state.vx() * rate);
            vy.addBriefly(state.vy() * rate);
            before = state.time();
        }
        return new JsonFields()
                .text("role", Words.slug(track.role()))
                .text("hue", Words.slug(track.ink().hue()))
                .text("marker", Words.slug(track.ink().marker()))
                .text("label", Markup.flat(track.label()))
                .number("duration", Figures.round(time.count(track.duration()), 6))
                .number(
                        "span",
                        Figures.round(time.count(states.get(states.size() - 1).time()), 6))
                .written("steps", times)
                .written("x", coordinates(points, x, Point::x))
                .written("y", coordinates(points, y, Point::y))
                .written("vx", vx)
                .written("vy", vy);
    }

    private static NumberList coordinates(List<Point> points, Axis axis, ToDoubleFunction<Point> along) {
        var list = new NumberList(points.size());
        int usual = axis.log() ? 0 : axis.decimals(0);
        for (Point point : points) {
            double count = point.finite() ? axis.unit().count(along.applyAsDouble(point)) : Double.NaN;
            list.add(count, axis.log() ? axis.decimals(count) : usual);
        }
        return list;
    }
}
