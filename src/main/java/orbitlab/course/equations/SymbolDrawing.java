package orbitlab.course.equations;

import java.util.List;
import java.util.stream.Stream;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.platform.text.Message;

/** The drawing for each group of symbols. Most are the same orbit, with one thing picked out. */
enum SymbolDrawing {
    GRAVITY,
    POSITION,
    POINTS,
    CHORD,
    THIRD_POINT,
    HALF_WIDTH,
    ECCENTRICITY,
    PERIAPSIS,
    ARROW,
    HALF_LENGTH,
    EXTREMES,
    PARABOLAS,
    CIRCULAR,
    VELOCITY,
    MOMENTUM,
    ENERGY,
    BURN,
    TIME,
    THROW;

    private static final double TWIST = 55;
    private static final Orbit ORBIT = Orbit.withElements(1, 1, 0.45, TWIST);
    private static final Endpoints ENDS = new Endpoints(ORBIT.r(), ORBIT.radiusAt(160), 160);
    private static final Point FIRST = SpaceDiagrams.first(ENDS);
    private static final Point SECOND = SpaceDiagrams.second(ENDS);
    private static final Box VIEW = Paths.bounds(ORBIT).padded(0.1);

    Figure figure(Message title) {
        Figure figure = Figure.sketch("diagram", title, VIEW);
        if (this != THROW) {
            figure.add(Mark.line(MarkStyle.FAMILY, Paths.whole(ORBIT, VIEW)).bold())
                    .add(Mark.disc(MarkStyle.BODY, Point.ORIGIN, 0.14).filled(0.5));
        }
        marks().forEach(figure::add);
        return figure;
    }

    private List<List<Mark>> marks() {
        Point far = Point.polar(ORBIT.apoapsis().orElseThrow(), TWIST + 180);
        Point craft = on(170);
        return switch (this) {
            case GRAVITY ->
                List.of(arrow(MarkStyle.OWN, far, far.times(-0.4), "GM/r²"), List.of(Mark.dot(MarkStyle.CURVE, far)));
            case POSITION ->
                List.of(
                        OrbitMarks.measure(MarkStyle.OWN, craft, Point.ORIGIN, Message.literal("r"), VIEW),
                        turn(0, 170, "θ", 0.35),
                        List.of(Mark.line(MarkStyle.GUIDE, Point.ORIGIN, FIRST), Mark.dot(MarkStyle.OWN, craft)));
            case POINTS ->
                List.of(
                        OrbitMarks.measure(MarkStyle.OWN, FIRST, Point.ORIGIN, Message.literal("r₁"), VIEW),
                        OrbitMarks.measure(MarkStyle.OWN, Point.ORIGIN, SECOND, Message.literal("r₂"), VIEW),
                        turn(0, 160, "Δθ", 0.3),
                        SpaceDiagrams.pins(ENDS));
            case CHORD ->
                List.of(
                        List.of(Mark.line(MarkStyle.OWN, FIRST, SECOND)),
                        OrbitMarks.along(SECOND, FIRST, Message.literal("d"), MarkStyle.OWN, VIEW),
                        SpaceDiagrams.pins(ENDS));
            case THIRD_POINT ->
                List.of(
                        OrbitMarks.measure(MarkStyle.OWN, Point.ORIGIN, on(260), Message.literal("r₃"), VIEW),
                        turn(0, 260, "θ₃", 0.35),
                        List.of(
                                Mark.line(MarkStyle.GUIDE, List.of(FIRST, Point.ORIGIN, SECOND)),
                                Mark.pin(on(260), "3")),
                        SpaceDiagrams.pins(ENDS));
            case HALF_WIDTH ->
                List.of(
                        List.of(
                                Mark.line(MarkStyle.GUIDE, far, on(TWIST)).pale(),
                                Mark.dot(MarkStyle.CURVE, on(TWIST)),
                                Mark.line(MarkStyle.OWN, Point.ORIGIN, on(TWIST - 90))),
                        OrbitMarks.along(on(TWIST - 90), Point.ORIGIN, Message.literal("p"), MarkStyle.OWN, VIEW));
            case ECCENTRICITY ->
                List.of(
                        orbit(MarkStyle.THIRD, 0.69, 0, Message.literal("e = 0"), 250),
                        orbit(MarkStyle.OWN, 1.38, 1, Message.literal("e = 1"), 150));
            case PERIAPSIS ->
                List.of(
                        turn(0, TWIST, "θ₀", 0.4),
                        List.of(
                                Mark.line(MarkStyle.GUIDE, List.of(FIRST, Point.ORIGIN, on(TWIST))),
                                Mark.dot(MarkStyle.OWN, on(TWIST))));
            case ARROW ->
                List.of(
                        arrow(MarkStyle.OWN, Point.ORIGIN, on(TWIST), "e"),
                        OrbitMarks.measure(
                                MarkStyle.CURVE,
                                new Point(on(TWIST).x(), 0),
                                Point.ORIGIN,
                                Message.literal("e_x"),
                                VIEW),
                        OrbitMarks.measure(
                                MarkStyle.CURVE, on(TWIST), new Point(on(TWIST).x(), 0), Message.literal("e_y"), VIEW));
            case HALF_LENGTH ->
                List.of(
                        List.of(Mark.line(MarkStyle.GUIDE, far, on(TWIST)).pale()),
                        OrbitMarks.halfLength(ORBIT, MarkStyle.OWN, VIEW));
            case EXTREMES ->
                List.of(
                        OrbitMarks.measure(MarkStyle.OWN, on(TWIST), Point.ORIGIN, Message.literal("r_min"), VIEW),
                        OrbitMarks.measure(MarkStyle.OWN, Point.ORIGIN, far, Message.literal("r_max"), VIEW),
                        List.of(Mark.dots(MarkStyle.OWN, List.of(far, on(TWIST)))));
            case PARABOLAS -> {
                var family = OrbitFamily.between(1, ENDS);
                yield List.of(
                        List.of(
                                Mark.line(MarkStyle.LIMIT, Paths.whole(family.limitingParabola(), VIEW)),
                                Mark.line(
                                        MarkStyle.PARABOLA,
                                        Paths.whole(family.parabola().orbit(), VIEW))),
                        SpaceDiagrams.pins(ENDS));
            }
            case CIRCULAR ->
                List.of(
                        List.of(
                                Mark.line(MarkStyle.OWN, Paths.circle(Point.ORIGIN, ORBIT.r(), 0, 360, VIEW))
                                        .pale(),
                                Mark.pin(FIRST, "1")),
                        arrow(MarkStyle.OWN, FIRST, new Point(0, 0.7), "v_C"));
            case VELOCITY ->
                List.of(
                        List.of(Mark.line(MarkStyle.GUIDE, Point.ORIGIN, craft).pale()),
                        SpaceDiagrams.split(craft, Point.polar(0.41, 170), Point.polar(0.81, 260), "", VIEW));
            case MOMENTUM ->
                List.of(
                        OrbitMarks.measure(MarkStyle.OWN, craft, Point.ORIGIN, Message.literal("r"), VIEW),
                        arrow(MarkStyle.THIRD, craft, Point.polar(0.81, 260), "v_θ"),
                        turn(170, 250, "ω", 0.5));
            case ENERGY ->
                List.of(
                        orbit(MarkStyle.THIRD, 0.8, 0.16, Message.of("equations.less"), 250),
                        List.of(Mark.text(MarkStyle.GUIDE, far, Message.of("equations.more"), 330)));
            case BURN ->
                List.of(
                        arrow(MarkStyle.GUIDE, craft, Point.polar(0.8, 260), ""),
                        arrow(MarkStyle.CURVE, craft, Point.polar(1.2, 295), ""),
                        arrow(
                                MarkStyle.BURN,
                                craft.plus(Point.polar(0.8, 260)),
                                Point.polar(1.2, 295).minus(Point.polar(0.8, 260)),
                                "Δv"));
            case TIME ->
                List.of(
                        List.of(
                                Mark.area(
                                                MarkStyle.OWN,
                                                Stream.concat(
                                                                Stream.of(Point.ORIGIN),
                                                                Paths.curve(SymbolDrawing::on, 0, 160, VIEW).stream())
                                                        .toList())
                                        .filled(0.25),
                                Mark.text(MarkStyle.OWN, on(110), "Δt", 120)),
                        SpaceDiagrams.pins(ENDS));
            case THROW -> {
                var start = new Point(-1.5, -1.3);
                var target = new Point(0.9, -0.5);
                var foot = new Point(target.x(), start.y());
                yield List.of(
                        List.of(
                                Mark.line(
                                        MarkStyle.OWN,
                                        Paths.curve(
                                                share -> start.towards(target, share)
                                                        .plus(new Point(0, 4 * share * (1 - share))),
                                                0,
                                                1,
                                                VIEW)),
                                Mark.dot(MarkStyle.CURVE, target)),
                        OrbitMarks.measure(MarkStyle.CURVE, foot, start, Message.literal("x_f"), VIEW),
                        OrbitMarks.measure(MarkStyle.CURVE, target, foot, Message.literal("y_f"), VIEW),
                        arrow(MarkStyle.THIRD, start, new Point(0.5, 0), "v_x"),
                        arrow(MarkStyle.FIRST, start, new Point(0, 1), "v_y"));
            }
        };
    }

    private static Point on(double angle) {
        return Point.polar(ORBIT.radiusAt(angle), angle);
    }

    private static List<Mark> arrow(MarkStyle style, Point from, Point vector, String words) {
        return OrbitMarks.vector(style, from, vector, Message.literal(words), VIEW);
    }

    private static List<Mark> turn(double from, double to, String words, double radius) {
        return OrbitMarks.angle(MarkStyle.OWN, Point.ORIGIN, radius, from, to, Message.literal(words), VIEW);
    }

    /** Another orbit with the same periapsis, named in one direction. */
    private static List<Mark> orbit(MarkStyle style, double p, double e, Message words, double angle) {
        Orbit other = Orbit.withElements(1, p, e, TWIST);
        return List.of(
                Mark.line(style, Paths.whole(other, VIEW)),
                Mark.text(style, Point.polar(other.radiusAt(angle), angle), words, angle));
    }
}
