package orbitlab.tools.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Conic;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Query;

/** The constructions that can be laid over the picture of the orbits. */
enum PictureLayer {
    /** The special orbits that are not chosen. OrbitFigure draws them itself, since it also shows them on hover. */
    SPECIAL,
    VELOCITY,
    CIRCLES,
    CHORD,
    FOCUS,
    ECCENTRICITY;

    /** The layers that a query names, in several "layer" parameters or with commas between. */
    static List<PictureLayer> in(Query query) {
        List<String> named = List.of(
                String.join(",", query.all("layer")).toLowerCase(Locale.ROOT).split("\\s*,\\s*", -1));
        return Arrays.stream(values())
                .filter(layer -> named.contains(layer.slug()))
                .toList();
    }

    public String slug() {
        return Slug.of(this);
    }

    public Message title() {
        return Message.of("explore.layer." + slug());
    }

    public Message meaning() {
        return Message.of("explore.layer." + slug() + ".meaning");
    }

    List<Mark> marks(Exploration exploration, Box view) {
        var ends = exploration.points().ends();
        Point first = new Point(ends.r1(), 0);
        Point second = Point.polar(ends.r2(), ends.sweep());
        List<Mark> marks = new ArrayList<>();
        switch (this) {
            case SPECIAL ->
                marks.add(Mark.line(
                                MarkStyle.LIMIT,
                                Paths.whole(exploration.family().limitingParabola(), view))
                        .named(Message.of("explore.limit")));
            case CIRCLES ->
                marks.add(Mark.line(MarkStyle.DASHED_GUIDE, Paths.circle(Point.ORIGIN, ends.r2(), 0, 360, view)));
            case CHORD -> {
                marks.add(Mark.line(MarkStyle.CURVE, first, second).pale());
                marks.addAll(OrbitMarks.along(
                        second,
                        first,
                        Message.of("explore.chord", exploration.units().length(ends.chord())),
                        MarkStyle.CURVE,
                        view));
            }
            case VELOCITY ->
                exploration.chosen().ifPresent(chosen -> marks.addAll(velocities(chosen, first, second, view)));
            case FOCUS ->
                exploration.chosen().ifPresent(chosen -> {
                    marks.addAll(emptyFocus(chosen.orbit(), first, second));
                    marks.addAll(OrbitMarks.halfLength(chosen.orbit(), exploration.style(), view));
                });
            case ECCENTRICITY -> marks.addAll(eccentricity(exploration, second.minus(first), view));
        }
        return marks;
    }

    /** The places that must be in view for this layer to make sense. */
    List<Point> reach(Exploration exploration, Box view) {
        var ends = exploration.points().ends();
        double outer = Math.max(ends.r1(), ends.r2());
        return switch (this) {
            case CIRCLES -> List.of(new Point(-outer, -outer), new Point(outer, outer));
            case VELOCITY -> List.of(new Point(ends.r1() + view.size() / 8, 0));
            default -> List.of();
        };
    }

    private static List<Mark> velocities(Transfer transfer, Point first, Point second, Box view) {
        double circular = transfer.orbit().circularSpeed();
        double fastest =
                Math.max(circular, Math.max(transfer.orbit().speed(), Math.hypot(transfer.vr2(), transfer.vt2())));
        double scale = 0.27 * view.size() / fastest;
        Point departure = new Point(transfer.vr1(), transfer.vt1()).times(scale);
        Point before = new Point(0, circular * scale);
        double sweep = transfer.ends().sweep();
        Point radial = Point.polar(transfer.vr2() * scale, sweep);
        Point azimuthal = Point.polar(transfer.vt2() * scale, sweep + 90);
        List<Mark> marks = new ArrayList<>(OrbitMarks.vector(MarkStyle.GUIDE, first, before, Message.EMPTY, view));
        marks.add(Mark.text(MarkStyle.GUIDE, first.plus(before.times(0.6)), "v_C", transfer.vr1() > 0 ? 180 : 0));
        marks.addAll(components(first, new Point(departure.x(), 0), new Point(0, departure.y()), "v₁", view));
        marks.addAll(
                OrbitMarks.vector(MarkStyle.BURN, first.plus(before), departure.minus(before), Message.EMPTY, view));
        marks.add(Mark.text(
                MarkStyle.BURN, first.plus(before.towards(departure, 0.5)), "Δv", transfer.vr1() > 0 ? 150 : 30));
        marks.addAll(components(second, radial, azimuthal, "v₂", view));
        return marks;
    }

    private static List<Mark> components(Point from, Point radial, Point azimuthal, String name, Box view) {
        List<Mark> marks = new ArrayList<>(
                OrbitMarks.vector(MarkStyle.CURVE, from, radial.plus(azimuthal), Message.literal(name), view));
        marks.addAll(OrbitMarks.vector(MarkStyle.BODY, from, radial, Message.literal("v_r"), view));
        marks.addAll(OrbitMarks.vector(MarkStyle.BODY, from.plus(radial), azimuthal, Message.EMPTY, view));
        marks.addAll(OrbitMarks.along(
                from.plus(radial).plus(azimuthal), from.plus(radial), Message.literal("v_θ"), MarkStyle.BODY, view));
        return marks;
    }

    private static List<Mark> emptyFocus(Orbit orbit, Point first, Point second) {
        if (orbit.kind() == Conic.PARABOLA) {
            return List.of();
        }
        Point focus = new Point(orbit.ex(), orbit.ey()).times(-2 * orbit.a().orElseThrow());
        return List.of(
                Mark.line(MarkStyle.DASHED_GUIDE, List.of(first, focus, second)),
                Mark.dot(MarkStyle.CURVE, focus).labelled(Message.of("explore.empty-focus"), focus.direction()));
    }

    /** The eccentricity vector's part along the chord is the same for every member, so its tip keeps to one line. */
    private static List<Mark> eccentricity(Exploration exploration, Point chord, Box view) {
        double scale = 0.3 * view.size();
        Orbit roundest = exploration.family().minimumEccentricity().orbit();
        Point foot = new Point(roundest.ex(), roundest.ey()).times(scale);
        Point across = Point.polar(2 * view.size(), chord.direction() + 90);
        List<Mark> marks = new ArrayList<>();
        marks.add(Mark.line(MarkStyle.DASHED_GUIDE, Paths.circle(Point.ORIGIN, scale, 0, 360, view))
                .pale());
        marks.add(Mark.text(MarkStyle.GUIDE, Point.polar(scale, 215), "e = 1", 215));
        marks.add(
                Mark.line(MarkStyle.BODY, foot.minus(across), foot.plus(across)).named(Message.of("explore.tip-line")));
        exploration.specials().forEach((kind, member) -> marks.add(Mark.dot(kind.style(), tip(member, scale))));
        exploration
                .chosen()
                .ifPresent(chosen -> marks.addAll(OrbitMarks.vector(
                        exploration.style(), Point.ORIGIN, tip(chosen, scale), Message.literal("e"), view)));
        return marks;
    }

    private static Point tip(Transfer member, double scale) {
        return new Point(member.orbit().ex(), member.orbit().ey()).times(scale);
    }
}
