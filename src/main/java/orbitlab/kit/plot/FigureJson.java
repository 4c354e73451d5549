package orbitlab.kit.plot;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import orbitlab.mechanics.State;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Json;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import org.jspecify.annotations.Nullable;

/** A figure as js/plot/types.js describes it, in the units of its axes. Empty text and false are left out. */
final class FigureJson {
    private final Figure figure;
    private final Locale language;
    private final Axis x;
    private final Axis y;

    private record Whole(
            @JsonUnwrapped Setting setting,
            List<MarkJson> marks,
            @JsonInclude(Include.NON_NULL) @Nullable FlightJson flight) {}

    /** The axes and the handles. */
    record Setting(
            AxisJson x,
            AxisJson y,
            @JsonInclude(Include.NON_DEFAULT) boolean equal,
            List<HandleJson> handles) {}

    private record AxisJson(
            @JsonInclude(Include.NON_EMPTY) String title,
            @JsonInclude(Include.NON_EMPTY) String unit,
            double size,
            double min,
            double max,
            @JsonInclude(Include.NON_DEFAULT) boolean log,
            List<List<Object>> ticks) {}

    @JsonInclude(Include.NON_EMPTY)
    record MarkJson(
            String kind,
            String hue,
            @Nullable Number width,
            String dash,
            @JsonInclude(Include.NON_DEFAULT) boolean pale,
            @JsonInclude(Include.NON_DEFAULT) boolean onCall,
            @JsonInclude(Include.NON_DEFAULT) boolean still,
            @JsonInclude List<@Nullable Number> x,
            @JsonInclude List<@Nullable Number> y,
            @JsonInclude(Include.NON_DEFAULT) boolean spare,
            String image,
            String link,
            String hint,
            String heard,
            @Nullable Double fill,
            String marker,
            @Nullable Number radius,
            String label,
            @Nullable Number towards,
            List<String> picks) {}

    private record HandleJson(
            @JsonUnwrapped Place at,
            String name,
            String label,
            @JsonInclude(Include.NON_DEFAULT) boolean anywhere,
            Place origin,
            List<DialJson> dials) {}

    private record Place(double x, double y) {}

    @JsonInclude(Include.NON_EMPTY)
    private record DialJson(
            String reads,
            String field,
            String unit,
            double size,
            @Nullable Number min,
            @Nullable Number max) {}

    @JsonInclude(Include.NON_EMPTY)
    private record FlightJson(String timeUnit, String speedUnit, double speedFactor, List<TrackJson> tracks) {}

    @JsonInclude(Include.NON_EMPTY)
    private record TrackJson(
            String role,
            String hue,
            String marker,
            String label,
            double duration,
            double span,
            List<@Nullable Number> steps,
            List<@Nullable Number> x,
            List<@Nullable Number> y,
            List<@Nullable Number> vx,
            List<@Nullable Number> vy) {}

    FigureJson(Figure figure, Locale language) {
        this.language = language;
        this.figure = figure;
        double size = figure.view().size();
        x = figure.equalScales ? Axis.hidden(figure.x.unit(), 0, size) : figure.x;
        y = figure.equalScales ? x : figure.y;
    }

    String write() {
        List<MarkJson> marks = figure.marks.stream().map(this::mark).toList();
        return Json.write(new Whole(setting(), marks, figure.flies() ? flight() : null), language);
    }

    Setting setting() {
        return new Setting(
                axis(figure.x),
                axis(figure.y),
                figure.equalScales,
                figure.handles.stream().map(this::handle).toList());
    }

    private AxisJson axis(Axis axis) {
        Unit unit = axis.unit();
        List<List<Object>> ticks = axis.ticks().stream()
                .map(tick -> List.<Object>of(Figures.round(unit.count(tick.value()), 14), tick.label()))
                .toList();
        return new AxisJson(
                flat(axis.title()),
                flat(unit.symbol()),
                unit.size(),
                unit.count(axis.min()),
                unit.count(axis.max()),
                axis.log(),
                ticks);
    }

    MarkJson mark(Mark mark) {
        List<Point> points = figure.visible(mark);
        boolean filled = mark.kind == Mark.Kind.AREA || mark.kind == Mark.Kind.DISC;
        Number radius = switch (mark.kind) {
            case DISC -> Rounded.exact(x.unit().count(mark.radius));
            case DOTS -> Rounded.exact(mark.dotRadius());
            default -> null;
        };
        String label = flat(mark.label);
        return new MarkJson(
                Slug.of(mark.kind),
                Slug.of(mark.style.hue()),
                Rounded.toDecimals(mark.width(), 2),
                mark.style.dash(),
                mark.pale,
                mark.onCall,
                mark.still,
                coordinates(points, x, Point::x),
                coordinates(points, y, Point::y),
                mark.spareLabel,
                mark.image,
                mark.link,
                flat(mark.hint),
                flat(mark.heard),
                filled ? Double.valueOf(mark.opacity) : null,
                mark.kind == Mark.Kind.DOTS ? Slug.of(mark.style.marker()) : "",
                radius,
                label,
                label.isEmpty() ? null : Rounded.exact(Math.rint(mark.labelDirection)),
                mark.picks);
    }

    private HandleJson handle(Handle handle) {
        List<DialJson> dials = handle.dials().stream()
                .map(dial -> new DialJson(
                        Slug.of(dial.reads()),
                        dial.field(),
                        Localizable.text(dial.unit().symbol(), language),
                        dial.unit().size(),
                        Rounded.exact(dial.min()),
                        Rounded.exact(dial.max())))
                .toList();
        return new HandleJson(
                place(handle.at()),
                handle.name(),
                handle.label().in(language),
                handle.anywhere(),
                place(handle.origin()),
                dials);
    }

    private String flat(Object words) {
        return Markup.flat(Localizable.text(words, language));
    }

    private Place place(Point point) {
        return new Place(x.unit().count(point.x()), y.unit().count(point.y()));
    }

    private FlightJson flight() {
        Unit time =
                figure.trackUnits.suited(Dimension.TIME, figure.tracks.get(0).duration());
        Unit speed = figure.trackUnits.unit(Dimension.SPEED);
        return new FlightJson(
                flat(time.symbol()),
                flat(speed.symbol()),
                x.unit().size() / time.size() / speed.size(),
                figure.tracks.stream().map(track -> track(track, time)).toList());
    }

    private TrackJson track(Track track, Unit time) {
        List<State> states = track.states();
        List<Point> points = states.stream().map(Point::of).toList();
        double rate = time.size() / x.unit().size();
        List<@Nullable Number> steps = new ArrayList<>();
        List<@Nullable Number> vx = new ArrayList<>();
        List<@Nullable Number> vy = new ArrayList<>();
        double before = states.get(0).time();
        for (State state : states) {
            // A step past periapsis may be a tiny share of the time so far, and rounding the times would lose it.
            steps.add(Rounded.brief(time.count(state.time() - before)));
            vx.add(Rounded.brief(state.vx() * rate));
            vy.add(Rounded.brief(state.vy() * rate));
            before = state.time();
        }
        return new TrackJson(
                Slug.of(track.role()),
                Slug.of(track.style().hue()),
                Slug.of(track.style().marker()),
                flat(track.label()),
                Figures.round(time.count(track.duration()), 6),
                Figures.round(time.count(before), 6),
                steps,
                coordinates(points, x, Point::x),
                coordinates(points, y, Point::y),
                vx,
                vy);
    }

    private static List<@Nullable Number> coordinates(List<Point> points, Axis axis, ToDoubleFunction<Point> along) {
        List<@Nullable Number> coordinates = new ArrayList<>(points.size());
        int linearDecimals = axis.log() ? 0 : axis.decimals(0);
        for (Point point : points) {
            double count = point.finite() ? axis.unit().count(along.applyAsDouble(point)) : Double.NaN;
            coordinates.add(Rounded.toDecimals(count, axis.log() ? axis.decimals(count) : linearDecimals));
        }
        return coordinates;
    }
}
