package orbitlab.kit.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import orbitlab.mechanics.Conic;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.State;
import orbitlab.mechanics.Trajectory;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.units.Units;

/** The marks that figures of orbits have in common. */
public final class OrbitMarks {
    private OrbitMarks() {}

    /** The central body to size, or a dot where it is too small to see or has no size. The Sun keeps a small disc. */
    public static List<Mark> body(Message name, double radius, BodyLook look, Box view) {
        if (look == BodyLook.RAYS && radius < view.size() / 70) {
            List<Mark> emblem = look.disc(view.size() / 70, view);
            emblem.add(Mark.text(look.lettering(), Point.polar(view.size() / 45, 250), name, 250));
            return emblem;
        }
        if (radius < view.size() / 150) {
            return List.of(Mark.dot(look.style(), Point.ORIGIN).labelled(name, 250));
        }
        // With the centre out of sight, the name goes just under the nearest part of the surface.
        Point label = view.contains(Point.ORIGIN)
                ? Point.polar(radius > view.size() / 12 ? 0.35 * radius : radius, 225)
                : Point.polar(radius - view.size() / 30, view.centre().direction());
        Mark words =
                Mark.text(look.lettering(), label, name, view.contains(Point.ORIGIN) ? 250 : label.direction() + 180);
        if (view.centre().length() < 10 * view.size()) {
            List<Mark> disc = look.disc(radius, view);
            disc.add(words);
            return disc;
        }
        // Browsers draw a circle many screens wide far from where it lies, so only the ground nearby is drawn.
        double distance = view.centre().length();
        double spread = Math.toDegrees(2 * view.size() / distance);
        double from = view.centre().direction() - spread;
        double to = view.centre().direction() + spread;
        List<Point> surface = Paths.circle(Point.ORIGIN, Math.min(radius, distance + 2 * view.size()), from, to, view);
        double depth = Math.min(radius, distance - 2 * view.size());
        List<Point> ground = new ArrayList<>(surface);
        ground.addAll(List.of(Point.polar(depth, to), Point.polar(depth, from)));
        return radius <= depth
                ? List.of()
                : List.of(Mark.area(look.style(), ground), Mark.line(look.style(), surface), words);
    }

    /** The two radii and the angle between them. */
    public static List<Mark> sweep(Point first, Point second, double degrees, Box view) {

        double start = first.direction();
        // With the centre out of sight, the angle is marked between the two radii where they leave the view.
        double nearer = Math.min(first.length(), second.length());
        double radius = view.contains(Point.ORIGIN)
                ? Math.min(view.size() / 14, 0.6 * Math.max(first.length(), second.length()))
                : Math.max(0, nearer - view.size() / 6);
        return List.of(
                Mark.line(MarkStyle.GUIDE, List.of(first, Point.ORIGIN, second)),
                Mark.line(MarkStyle.GUIDE, Paths.circle(Point.ORIGIN, radius, start, start + degrees, view)),
                Mark.text(
                        MarkStyle.CURVE,
                        Point.polar(radius, start + degrees / 2),
                        Message.of("web.plot.sweep", Units.sweep(degrees)),
                        start + degrees / 2 + (view.contains(Point.ORIGIN) ? 0 : 180)));
    }

    /** A flown arc in bold with its direction, the rest of its orbit pale, and any part inside the body as a danger. */
    public static List<Mark> flight(Transfer transfer, MarkStyle style, double bodyRadius, Box view) {
        Orbit orbit = transfer.orbit();
        List<Point> whole = Paths.whole(orbit, view);
        List<Point> arc = Paths.arc(transfer, view);
        List<Mark> marks = new ArrayList<>();
        marks.add(
                transfer.revs() > 0
                        ? Mark.line(style, whole)
                        : Mark.line(style, whole).pale());
        marks.add(Mark.line(style, arc).bold());
        if (transfer.closestApproach() < bodyRadius) {
            marks.addAll(underground(transfer, bodyRadius, view));
        }
        marks.addAll(heading(style, arc, view));
        return marks;
    }

    /** An arrowhead half way along the part of a path that is in view. */
    public static List<Mark> heading(MarkStyle style, List<Point> path, Box view) {
        List<Point> seen = view.clip(path);
        double[] lengths = new double[seen.size()];
        for (int i = 1; i < seen.size(); i++) {
            double step = seen.get(i).minus(seen.get(i - 1)).length();
            lengths[i] = lengths[i - 1] + (Double.isNaN(step) ? 0 : step);
        }
        for (int i = 1; i < seen.size(); i++) {
            double rest = 0.55 * lengths[seen.size() - 1] - lengths[i - 1];
            if (rest < lengths[i] - lengths[i - 1]) {
                Point tip = seen.get(i - 1).towards(seen.get(i), rest / (lengths[i] - lengths[i - 1]));
                Point back = Point.polar(
                        view.size() / 70, seen.get(i).minus(seen.get(i - 1)).direction());
                return List.of(Mark.arrow(style, tip.minus(back), tip).bold());
            }
        }
        return List.of();
    }

    /** The direction of periapsis, the semi-latus rectum and the semi-major axis, as in the paper's figure 1. */
    public static List<Mark> elements(Orbit orbit, MarkStyle style, Box view) {
        return Stream.of(halfWidth(orbit, style, view), periapsis(orbit, style, view), halfLength(orbit, style, view))
                .flatMap(List::stream)
                .toList();
    }

    /** The semi-latus rectum p, from the centre to the orbit. */
    public static List<Mark> halfWidth(Orbit orbit, MarkStyle style, Box view) {
        return measure(
                style,
                Point.ORIGIN,
                Point.polar(orbit.p(), orbit.periapsisAngle().orElse(0) - 90),
                Message.literal("p"),
                view);
    }

    /** Periapsis, with θ₀ drawn as the angle from the direction θ = 0 round to it. A circle has none. */
    public static List<Mark> periapsis(Orbit orbit, MarkStyle style, Box view) {
        if (orbit.e() == 0) {
            return List.of();
        }
        double twist = orbit.periapsisAngle().orElseThrow();
        Point closest = Point.polar(orbit.periapsis(), twist);
        List<Mark> marks = new ArrayList<>(List.of(
                Mark.line(MarkStyle.GUIDE, Point.ORIGIN, closest).pale(),
                Mark.dot(MarkStyle.CURVE, closest).labelledIfRoom(Message.of("web.plot.periapsis"), twist)));
        double radius = view.size() / 24;
        marks.add(Mark.line(MarkStyle.GUIDE, Point.ORIGIN, Point.polar(1.6 * radius, 0))
                .pale());
        marks.addAll(angle(style, Point.ORIGIN, radius, 0, twist, Message.literal("θ₀"), view));
        return marks;
    }

    /** The semi-major axis a of an ellipse, from its middle to its far end. */
    public static List<Mark> halfLength(Orbit orbit, MarkStyle style, Box view) {
        if (orbit.kind() != Conic.ELLIPSE) {
            return List.of();
        }
        double away = orbit.periapsisAngle().orElseThrow() + 180;
        Point middle = Point.polar(orbit.a().orElseThrow() * orbit.e(), away);
        Point far = Point.polar(orbit.apoapsis().orElseThrow(), away);
        List<Mark> marks = new ArrayList<>(List.of(
                Mark.line(MarkStyle.GUIDE, middle, far).bold(),
                Mark.dot(MarkStyle.GUIDE, middle).pale()));
        marks.addAll(along(middle, far, Message.literal("a"), style, view));
        return marks;
    }

    /** A dashed line with the name of its length. */
    public static List<Mark> measure(MarkStyle style, Point from, Point to, Message words, Box view) {
        List<Mark> marks = new ArrayList<>(List.of(Mark.line(MarkStyle.DASHED_GUIDE, from, to)));
        marks.addAll(along(from, to, words, style, view));
        return marks;
    }

    /** An angle at a corner, from one direction to another, with an arrowhead if it is wide enough for one. */
    public static List<Mark> angle(
            MarkStyle style, Point corner, double radius, double from, double to, Message words, Box view) {
        List<Mark> marks = new ArrayList<>(List.of(
                Mark.line(style, Paths.circle(corner, radius, from, to, view)).pale()));
        if (Math.abs(to - from) > 60) {
            double back = Math.copySign(Math.min(35, Math.toDegrees(view.size() / 45 / radius)), to - from);
            marks.add(
                    Mark.arrow(style, corner.plus(Point.polar(radius, to - back)), corner.plus(Point.polar(radius, to)))
                            .pale());
        }
        double middle = (from + to) / 2;
        marks.add(Mark.text(style, corner.plus(Point.polar(radius, middle)), words, middle));
        return marks;
    }

    /** A label beside the part of a line that is in view, if that is long enough to tell. */
    public static List<Mark> along(Point from, Point to, Message words, MarkStyle style, Box view) {
        List<Point> seen = view.clip(List.of(from, to));
        if (seen.size() < 2 || seen.get(1).minus(seen.get(0)).length() < view.size() / 40) {
            return List.of();
        }
        return List.of(Mark.text(
                style,
                seen.get(0).towards(seen.get(1), 0.7),
                words,
                to.minus(from).direction() + 90));
    }

    /** An arrow from a place, for a vector drawn at a scale. One too short to see is left out. */
    public static List<Mark> vector(MarkStyle style, Point from, Point vector, Message words, Box view) {
        return vector.length() < view.size() / 200
                ? List.of()
                : List.of(Mark.arrow(style, from, from.plus(vector)).labelled(words, vector.direction()));
    }

    private static List<Mark> underground(Transfer transfer, double bodyRadius, Box view) {
        Trajectory path = transfer.orbit().trajectory();
        boolean closed = transfer.orbit().kind().closed();
        boolean buried = transfer.orbit().apoapsis().orElse(Double.MAX_VALUE) <= bodyRadius;
        double surface = buried ? path.lap() / 2 : path.anomalyAtRadius(bodyRadius);
        double end = transfer.revs() > 0 ? path.startAnomaly() + path.lap() : transfer.arrivalAnomaly();
        List<Mark> marks = new ArrayList<>();
        for (double periapsis : closed ? List.of(0.0, path.lap()) : List.of(0.0)) {
            double from = Math.max(path.startAnomaly(), periapsis - surface);
            double to = Math.min(end, periapsis + surface);
            if (from < to) {
                List<Point> part = Paths.curve(anomaly -> Point.of(path.at(anomaly)), from, to, view);
                marks.add(Mark.line(MarkStyle.ERASER, part).bold());
                marks.add(Mark.line(MarkStyle.DANGER, part).bold().named(Message.of("web.plot.underground")));
                State entry = path.at(from);
                if (from > path.startAnomaly()) {
                    marks.add(Mark.dot(MarkStyle.DANGER, Point.of(entry))
                            .labelled(Message.of("web.plot.impact"), entry.angle()));
                }
            }
        }
        return marks;
    }
}
