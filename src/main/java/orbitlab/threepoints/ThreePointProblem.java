package orbitlab.threepoints;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.ThreePoints;
import orbitlab.mechanics.ThreePoints.Verdict;
import orbitlab.mechanics.Transfer;
import orbitlab.problem.Centre;
import orbitlab.problem.Examples;
import orbitlab.problem.TwoPoints;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.web.Form;
import orbitlab.web.Link;
import orbitlab.web.Notice;
import orbitlab.web.Query;
import orbitlab.web.Refusal;
import orbitlab.web.Words;

/** Three points in three directions from a centre, as read from a form. An orbit may or may not fly them. */
record ThreePointProblem(Centre centre, ThreePoints points, Units units) {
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
        double r1 = centre.readRadius(form, "r1");
        if (r1 > 0 && centre.gm() > 0) {
            form.use(form.units().startingAt(centre.gm(), r1));
        }
        double r2 = readRadius(form, centre, "r2", r1);
        double angle2 = Degrees.normalise(form.between("angle2", Dimension.ANGLE, -360, 720));
        double r3 = readRadius(form, centre, "r3", r1);
        double angle3 = Degrees.normalise(form.between("angle3", Dimension.ANGLE, -360, 720));
        form.check();
        checkApart(form, 1, 2, angle2, 0, r1 == r2);
        checkApart(form, 1, 3, angle3, 0, r1 == r3);
        checkApart(form, 2, 3, angle3, angle2, r2 == r3);
        form.check();
        var problem = new ThreePointProblem(centre, new ThreePoints(r1, r2, angle2, r3, angle3), form.units());
        problem.judge(form);
        return problem;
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
        if (radius > r1 * TwoPoints.WIDEST_RATIO || r1 > radius * TwoPoints.WIDEST_RATIO) {
            form.refuse(Refusal.invalid(field, Words.say("threepoints.ratio", form.label(field))));
        }
        return radius;
    }

    private static void checkApart(Form form, int first, int second, double angle, double other, boolean sameRadius) {
        double gap = Math.abs(angle - other);
        if (Math.min(gap, 360 - gap) < 0.99 * TwoPoints.NARROWEST) {
            String moved = Unit.DEGREE.typed(Degrees.normalise(angle + 17.0 * second), 6);
            form.refuse(Refusal.impossible(
                    "angle" + second,
                    Words.say(sameRadius ? "threepoints.same-point" : "threepoints.same-direction", first, second),
                    new Link(Words.say("problem.try", moved), form.with("angle" + second, moved))));
        }
    }

    private void judge(Form form) {
        switch (points.verdict()) {
            case COLLINEAR -> form.refuse(Refusal.impossible("r3", Words.say("threepoints.collinear"), circle(form)));
            case REPULSIVE ->
                form.refuse(Refusal.impossible(
                        "r3", Words.say("threepoints.repulsive", units.length(points.p())), circle(form)));
            case OUT_OF_ORDER ->
                form.refuse(Refusal.impossible(
                        "angle3",
                        Words.say(
                                "threepoints.out-of-order",
                                Units.eccentricity(orbit().orElseThrow().e()),
                                order()),
                        renumbered(form)));
            case CLOCKWISE -> form.warn(new Notice("clockwise", Words.say("threepoints.clockwise", order())));
            case ANTICLOCKWISE -> {}
        }
        if (flown() && orbit().orElseThrow().e() > NEARLY_STRAIGHT) {
            form.warn(new Notice("nearly-collinear", Words.say("threepoints.nearly-collinear")));
        }
        if (flown() && toThird().closestApproach() < centre.surface()) {
            form.warn(new Notice(
                    "hits-body",
                    Words.say(
                            "threepoints.hits-body",
                            centre.body().noun(),
                            units.length(toThird().closestApproach()),
                            units.length(centre.body().radius()))));
        }
    }

    /** The same directions at one distance, which some orbit always flies. */
    private static Link circle(Form form) {
        Query level = form.query().with("r2", form.text("r1")).with("r3", form.text("r1"));
        return new Link(Words.say("threepoints.level"), level.on(form.path()));
    }

    /** The same points, numbered in the order that the orbit meets them. */
    private Link renumbered(Form form) {
        double[] radii = {points.r1(), points.r2(), points.r3()};
        double[] angles = {0, points.angle2(), points.angle3()};
        List<Integer> order = points.order();
        Query query = form.query();
        for (int i = 0; i < 3; i++) {
            int was = order.get(i) - 1;
            query = query.with("r" + (i + 1), units.unit(Dimension.LENGTH).typed(radii[was], 15));
            double angle = Degrees.normalise(angles[was] - angles[order.get(0) - 1]);
            query = i == 0 ? query : query.with("angle" + (i + 1), Unit.DEGREE.typed(angle, 15));
        }
        return new Link(Words.say("threepoints.renumber"), query.on(form.path()));
    }
}
