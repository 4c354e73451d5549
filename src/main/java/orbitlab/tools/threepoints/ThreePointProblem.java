package orbitlab.tools.threepoints;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Examples;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.ThreePoints;
import orbitlab.mechanics.ThreePoints.Verdict;
import orbitlab.mechanics.Transfer;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** Three points in three directions from a centre, as read from a form. An orbit may or may not fly them.
 *
 * @param space where they are, if they were typed as vectors
 */
record ThreePointProblem(Centre centre, ThreePoints points, Units units, Optional<SpacePoints> space) {
    /** Above this eccentricity the points are so nearly in line that their last digits decide the orbit. */
    private static final double NEARLY_STRAIGHT = 1000;

    static Form form(Query query) {
        Query example = Query.EMPTY
                .with("r1", Examples.radius(query, 3))
                .with("r2", Examples.radius(query, 5))
                .with("angle2", "120")
                .with("r3", Examples.radius(query, 4))
                .with("angle3", "250");
        boolean own = query.mentions("r1", "r2", "angle2", "r3", "angle3");
        return new Form("threepoints", "/three-points", own ? query : query.withDefaults(example));
    }

    /** Throws unless there are three points to draw, and only notes the refusal if no orbit flies them. */
    static ThreePointProblem read(Form form) {
        Centre centre = Centre.read(form);
        if (SpacePoints.areTyped(form.query())) {
            return inSpace(form, centre);
        }
        double r1 = centre.readRadius(form, "r1");
        if (r1 > 0 && centre.gm() > 0) {
            form.use(form.units().startingAt(centre.gm(), r1));
        }
        double r2 = readRadius(form, centre, "r2", r1);
        double angle2 = Degrees.normalise(form.between("angle2", Dimension.ANGLE, -360, 720));
        double r3 = readRadius(form, centre, "r3", r1);
        double angle3 = Degrees.normalise(form.between("angle3", Dimension.ANGLE, -360, 720));
        form.check();
        return judged(form, centre, new double[] {r1, r2, r3}, new double[] {0, angle2, angle3}, Optional.empty());
    }

    private static ThreePointProblem inSpace(Form form, Centre centre) {
        SpacePoints space = SpacePoints.read(form, centre);
        double[] radii = {space.radius(1), space.radius(2), space.radius(3)};
        checkRatio(form, "r2", radii[1], radii[0]);
        checkRatio(form, "r3", radii[2], radii[0]);
        return judged(form, centre, radii, new double[] {0, space.angle(2), space.angle(3)}, Optional.of(space));
    }

    private static ThreePointProblem judged(
            Form form, Centre centre, double[] radii, double[] angles, Optional<SpacePoints> space) {
        for (int second = 1; second < 3; second++) {
            for (int first = 0; first < second; first++) {
                checkApart(form, first + 1, second + 1, angles[second], angles[first], radii[first] == radii[second]);
            }
        }
        form.check();
        var problem = new ThreePointProblem(
                centre, new ThreePoints(radii[0], radii[1], angles[1], radii[2], angles[2]), form.units(), space);
        problem.judge(form);
        return problem;
    }

    /** The velocity at point 2, if the points are in space and an orbit flies them. */
    Optional<Vector3> secondVelocity() {
        return space.filter(it -> flown()).map(it -> it.secondVelocity(toSecond(), clockwise() ? -1 : 1));
    }

    /** The form's query, with the points as distances and angles. */
    Query flat(Form form) {
        return space.map(it -> it.flattened(form.query(), units.unit(Dimension.LENGTH)))
                .orElse(form.query());
    }

    /** The conic through the points, even if it meets them out of order. */
    Optional<Orbit> orbit() {
        return points.orbit(centre.gm());
    }

    boolean clockwise() {
        return points.verdict() == Verdict.CLOCKWISE;
    }

    boolean flown() {
        return clockwise() || points.verdict() == Verdict.ANTICLOCKWISE;
    }

    /** The flight from point 1 to point 2: its mirror image, if it is clockwise. */
    Transfer toSecond() {
        return (clockwise() ? points.mirrored() : points).toSecond(centre.gm());
    }

    /** The flight from point 1 to point 3: its mirror image, if it is clockwise. */
    Transfer toThird() {
        return (clockwise() ? points.mirrored() : points).toThird(centre.gm());
    }

    /** The order in which an anticlockwise orbiter meets the points, such as "1, 3, 2". */
    String order() {
        return points.order().stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static double readRadius(Form form, Centre centre, String field, double r1) {
        double radius = centre.readRadius(form, field);
        checkRatio(form, field, radius, r1);
        return radius;
    }

    private static void checkRatio(Form form, String field, double radius, double r1) {
        if (radius > r1 * TwoPoints.WIDEST_RATIO || r1 > radius * TwoPoints.WIDEST_RATIO) {
            form.refuse(Refusal.invalid(field, Message.of("threepoints.ratio", form.label(field))));
        }
    }

    private static void checkApart(Form form, int first, int second, double angle, double other, boolean sameRadius) {
        double gap = Math.abs(angle - other);
        if (Math.min(gap, 360 - gap) < 0.99 * TwoPoints.NARROWEST) {
            if (SpacePoints.areTyped(form.query())) {
                form.refuse(Refusal.impossible("r" + second, Message.of("threepoints.vectors-in-line", first, second)));
                return;
            }
            String moved = Unit.DEGREE.typed(Degrees.normalise(angle + 17.0 * second), 6);
            form.refuse(Refusal.impossible(
                    "angle" + second,
                    Message.of(sameRadius ? "threepoints.same-point" : "threepoints.same-direction", first, second),
                    new Link(Message.of("problem.try", moved), form.with("angle" + second, moved))));
        }
    }

    private void judge(Form form) {
        switch (points.verdict()) {
            case COLLINEAR -> form.refuse(Refusal.impossible("r3", Message.of("threepoints.collinear"), circle(form)));
            case REPULSIVE ->
                form.refuse(Refusal.impossible(
                        "r3", Message.of("threepoints.repulsive", units.length(points.p())), circle(form)));
            case OUT_OF_ORDER ->
                form.refuse(Refusal.impossible(
                        space.isPresent() ? "r3" : "angle3",
                        Message.of(
                                "threepoints.out-of-order",
                                Units.eccentricity(orbit().orElseThrow().e()),
                                order()),
                        renumbered(form)));
            case CLOCKWISE -> form.warn(new Notice("clockwise", Message.of("threepoints.clockwise", order())));
            case ANTICLOCKWISE -> {}
        }
        if (flown() && orbit().orElseThrow().e() > NEARLY_STRAIGHT) {
            form.warn(new Notice("nearly-collinear", Message.of("threepoints.nearly-collinear")));
        }
        if (flown() && toThird().closestApproach() < centre.surface()) {
            form.warn(new Notice(
                    "hits-body",
                    Message.of(
                            "threepoints.hits-body",
                            centre.noun(),
                            units.length(toThird().closestApproach()),
                            units.length(centre.radius()))));
        }
    }

    /** The same directions at one distance, which some orbit always flies. */
    private Link circle(Form form) {
        Query flat = flat(form);
        Query level = flat.with("r2", flat.get("r1")).with("r3", flat.get("r1"));
        return new Link(Message.of("threepoints.level"), level.on(form.path()));
    }

    /** The same points, numbered in the order that the orbit meets them. */
    private Link renumbered(Form form) {
        double[] radii = {points.r1(), points.r2(), points.r3()};
        double[] angles = {0, points.angle2(), points.angle3()};
        List<Integer> order = points.order();
        Query query = form.query();
        if (space.isPresent()) {
            for (int i = 0; i < 3; i++) {
                query = query.with("r" + (i + 1), form.text("r" + order.get(i)));
            }
            return new Link(Message.of("threepoints.renumber"), query.on(form.path()));
        }
        query = query.without("measure");
        for (int i = 0; i < 3; i++) {
            int was = order.get(i) - 1;
            query = query.with("r" + (i + 1), units.unit(Dimension.LENGTH).typed(radii[was], 15));
            double angle = Degrees.normalise(angles[was] - angles[order.get(0) - 1]);
            query = i == 0 ? query : query.with("angle" + (i + 1), Unit.DEGREE.typed(angle, 15));
        }
        return new Link(Message.of("threepoints.renumber"), query.on(form.path()));
    }
}
