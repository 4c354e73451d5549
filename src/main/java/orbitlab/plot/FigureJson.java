package orbitlab.plot;

import com.fasterxml.jackson.databind.util.RawValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import orbitlab.mechanics.State;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.web.Json;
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
        Map<String, Object> all = json.setting();
        all.putAll(fields(
                "marks",
                figure.marks.stream().map(json::mark).toList(),
                "flight",
                figure.flies() ? json.flight() : ""));
        return Json.write(all);
    }

    /** Its axes and handles. */
    Map<String, Object> setting() {
        return fields(
                "x",
                axis(figure.x),
                "y",
                axis(figure.y),
                "equal",
                figure.equalScales,
                "handles",
                figure.handles.stream().map(this::handle).toList());
    }

    private static Map<String, Object> axis(Axis axis) {
        Unit unit = axis.unit();
        return fields(
                "title", Markup.flat(axis.title()),
                "unit", Markup.flat(unit.symbol()),
                "size", unit.size(),
                "min", unit.count(axis.min()),
                "max", unit.count(axis.max()),
                "log", axis.log(),
                "ticks",
                        axis.ticks().stream()
                                .map(tick -> List.of(Figures.round(unit.count(tick.value()), 14), tick.label()))
                                .toList());
    }

    Map<String, Object> mark(Mark mark) {
        List<Point> points = figure.visible(mark);
        return fields(
                "kind",
                Words.slug(mark.kind),
                "hue",
                Words.slug(mark.ink.hue()),
                "width",
                Figures.round(mark.width(), 4),
                "dash",
                mark.ink.dash(),
                "pale",
                mark.pale,
                "onCall",
                mark.onCall,
                "fill",
                mark.kind == Mark.Kind.AREA || mark.kind == Mark.Kind.DISC ? (Object) mark.opacity : "",
                "marker",
                mark.kind == Mark.Kind.DOTS ? Words.slug(mark.ink.marker()) : "",
                "radius",
                radius(mark),
                "x",
                coordinates(points, x, Point::x),
                "y",
                coordinates(points, y, Point::y),
                "label",
                Markup.flat(mark.label),
                "towards",
                mark.label.isEmpty() ? "" : (Object) Math.round(mark.labelDirection),
                "spare",
                mark.spareLabel,
                "image",
                mark.image,
                "link",
                mark.link,
                "hint",
                Markup.flat(mark.hint),
                "picks",
                mark.picks);
    }

    private Object radius(Mark mark) {
        return switch (mark.kind) {
            case DISC -> x.unit().count(mark.radius);
            case DOTS -> Figures.round(mark.dotRadius(), 4);
            default -> "";
        };
    }

    private Map<String, Object> handle(Handle handle) {
        return fields(
                "name",
                handle.name(),
                "label",
                handle.label(),
                "x",
                x.unit().count(handle.at().x()),
                "y",
                y.unit().count(handle.at().y()),
                "anywhere",
                handle.anywhere(),
                "origin",
                fields(
                        "x",
                        x.unit().count(handle.origin().x()),
                        "y",
                        y.unit().count(handle.origin().y())),
                "dials",
                handle.dials().stream()
                        .map(dial -> fields(
                                "reads", Words.slug(dial.reads()),
                                "field", dial.field(),
                                "unit", dial.unit().symbol(),
                                "size", dial.unit().size(),
                                "min", dial.min(),
                                "max", dial.max()))
                        .toList());
    }

    private Map<String, Object> flight() {
        Unit time =
                figure.trackUnits.suited(Dimension.TIME, figure.tracks.get(0).duration());
        Unit speed = figure.trackUnits.unit(Dimension.SPEED);
        return fields(
                "timeUnit", Markup.flat(time.symbol()),
                "speedUnit", Markup.flat(speed.symbol()),
                "speedFactor", x.unit().size() / time.size() / speed.size(),
                "tracks",
                        figure.tracks.stream().map(track -> track(track, time)).toList());
    }

    private Map<String, Object> track(Track track, Unit time) {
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
        return fields(
                "role", Words.slug(track.role()),
                "hue", Words.slug(track.ink().hue()),
                "marker", Words.slug(track.ink().marker()),
                "label", Markup.flat(track.label()),
                "duration", Figures.round(time.count(track.duration()), 6),
                "span", Figures.round(time.count(states.get(states.size() - 1).time()), 6),
                "steps", times.json(),
                "x", coordinates(points, x, Point::x),
                "y", coordinates(points, y, Point::y),
                "vx", vx.json(),
                "vy", vy.json());
    }

    private static RawValue coordinates(List<Point> points, Axis axis, ToDoubleFunction<Point> along) {
        var list = new NumberList(points.size());
        int usual = axis.log() ? 0 : axis.decimals(0);
        for (Point point : points) {
            double count = point.finite() ? axis.unit().count(along.applyAsDouble(point)) : Double.NaN;
            list.add(count, axis.log() ? axis.decimals(count) : usual);
        }
        return list.json();
    }

    /** An object from names and values, without the values that are false or empty text. */
    private static Map<String, Object> fields(Object... pairs) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            Object value = pairs[i + 1];
            boolean unused =
                    value.equals("") || value.equals(false) || (pairs[i].equals("picks") && value.equals(List.of()));
            if (!unused) {
                fields.put((String) pairs[i], value);
            }
        }
        return fields;
    }
}
