package orbitlab.tools.vectors;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Solution;
import orbitlab.kit.problem.Solver;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.kit.problem.VectorField;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Positions;
import orbitlab.mechanics.Positions.Direction;
import orbitlab.mechanics.Revolutions.Branch;
import orbitlab.mechanics.Transfer;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** Two position vectors that fix a plane, a way round, and the same two points in that plane. */
record VectorProblem(
        Positions positions, Direction direction, OrbitPlane plane, TwoPoints points, double time, int revs) {
    /** Example 5.2 of Curtis, Orbital Mechanics for Engineering Students. */
    private static final Query EXAMPLE = Query.parse("r1=5000, 10000, 2100&r2=-14600, 2500, 7000&time=1 h");

    private static final Query SOLAR_EXAMPLE = Query.parse("r1=1, 0, 0&r2=-1.1, 1.05, 0.05&time=200");

    /** Within this many degrees of one line, or of a polar plane, the answer is sensitive to the data. */
    private static final double NEARLY = 1;

    private static final double NEARLY_POLAR = 0.01;

    static Form form(Query query) {
        Query filled = query.mentions("r1", "r2")
                ? query
                : query.withDefaults(Centre.chosen(query).equals("sun") ? SOLAR_EXAMPLE : EXAMPLE);
        return new Form("vectors", "/vectors", filled);
    }

    /** Reads every field. A fault in the time or the revolutions is left for {@link #solve}. */
    static VectorProblem read(Form form) {
        Centre centre = Centre.read(form);
        Optional<Vector3> r1 = form.attempt(() -> VectorField.read(form, "r1", centre));
        if (r1.isPresent() && centre.gm() > 0) {
            form.use(form.units().startingAt(centre.gm(), r1.get().length()));
        }
        Optional<Vector3> r2 = form.attempt(() -> VectorField.read(form, "r2", centre));
        double time = form.positive("time", Dimension.TIME);
        Direction asked = form.choice("direction", Direction.PROGRADE);
        int revs = Solver.readRevs(form);
        form.check("body", "mu", "bodyRadius", "r1", "r2", "direction");

        var positions = new Positions(r1.orElseThrow(), r2.orElseThrow());
        checkPlane(positions, form);
        Direction direction = checkDirection(positions, asked, form);
        return new VectorProblem(
                positions,
                direction,
                positions.plane(direction),
                TwoPoints.of(centre, positions.ends(direction)),
                time,
                revs);
    }

    Solution solve(Form form) {
        form.check("time", "revs");
        Solution solution = new Solver(points, form).arrivingIn(time, revs);
        points.centre().checkClearance(solution.transfer(), form, otherWayRound(solution, form));
        return solution;
    }

    /** The offer to go the other way round, if this way hits the body and that one does not. */
    private Link[] otherWayRound(Solution solution, Form form) {
        double surface = points.centre().surface();
        if (solution.transfer().closestApproach() >= surface) {
            return new Link[0];
        }
        Direction other = positions.shortWay(direction) ? Direction.LONG : Direction.SHORT;
        var trial = new Form(form.feature(), form.path(), form.query());
        boolean clears = trial.attempt(() ->
                        new Solver(TwoPoints.of(points.centre(), positions.ends(other)), trial).arrivingIn(time, revs))
                .filter(it -> it.transfer().closestApproach() >= surface)
                .isPresent();
        String slug = Slug.of(other);
        return clears
                ? new Link[] {new Link(Message.of("vectors.go." + slug), form.with("direction", slug))}
                : new Link[0];
    }

    /** Both solutions by branch, the shorter period first; none for a direct transfer. */
    static Map<Branch, Transfer> branches(Solution solution) {
        List<Transfer> all = solution.all();
        return all.size() < 2
                ? Map.of()
                : new EnumMap<>(Map.of(Branch.SHORT_PERIOD, all.get(0), Branch.LONG_PERIOD, all.get(1)));
    }

    /** The other name of a direction here, which a polar plane does not have. */
    Optional<Direction> twin(Direction of) {
        return Arrays.stream(Direction.values())
                .filter(other -> !plane.polar() && other != of && positions.shortWay(other) == positions.shortWay(of))
                .findFirst();
    }

    /** The same problem in the explorer. */
    String inExplorer(Form form) {
        return inExplorer(positions, points.ends().sweep(), form);
    }

    private static String inExplorer(Positions positions, double sweep, Form form) {
        Unit length = form.units().unit(Dimension.LENGTH);
        return form.query()
                .only("body", "mu", "bodyRadius", "time", "revs", "branch", "view")
                .with("r1", Figures.typed(length.count(positions.r1().length()), 15))
                .with("r2", Figures.typed(length.count(positions.r2().length()), 15))
                .with("angle", Figures.typed(sweep, Figures.MOST))
                .on("/explore");
    }

    private static void checkPlane(Positions positions, Form form) {
        double ratio = positions.r2().length() / positions.r1().length();
        double separation = positions.separation();
        if (positions.r1().equals(positions.r2())) {
            throw Refusal.invalid("r2", Message.of("vectors.equal"));
        }
        if (Math.max(ratio, 1 / ratio) > TwoPoints.WIDEST_RATIO) {
            throw Refusal.invalid("r2", Message.of("problem.ratio"));
        }
        if (separation < TwoPoints.NARROWEST) {
            throw Refusal.impossible("r2", Message.of("vectors.same-direction"));
        }
        if (positions.collinear()) {
            throw Refusal.impossible(
                    "r2",
                    Message.of("vectors.opposite"),
                    new Link(Message.of("vectors.planar"), inExplorer(positions, 180, form)));
        }
        double offLine = Math.min(separation, 180 - separation);
        if (offLine < NEARLY) {
            // Moving point 2 out of the plane by this much turns the plane about r₁ by 1°.
            double nudge = positions.r2().length() * Degrees.sin(offLine) * Math.toRadians(1);
            form.warn(new Notice(
                    "nearly-collinear",
                    Message.of(
                            "vectors.nearly-collinear",
                            Unit.DEGREE.format(offLine, 3),
                            form.units().length(nudge))));
        }
    }

    private static Direction checkDirection(Positions positions, Direction asked, Form form) {
        OrbitPlane plane = positions.plane(asked);
        if (asked == Direction.SHORT || asked == Direction.LONG) {
            return asked;
        }
        if (plane.polar() && !form.query().has("direction")) {
            return Direction.SHORT;
        }
        if (plane.polar()) {
            throw Refusal.impossible(
                    "direction",
                    Message.of("vectors.polar", Slug.of(asked)),
                    new Link(Message.of("vectors.go.short"), form.with("direction", "short")),
                    new Link(Message.of("vectors.go.long"), form.with("direction", "long")));
        }
        if (Math.abs(plane.inclination() - 90) < NEARLY_POLAR) {
            form.warn(new Notice("nearly-polar", Message.of("vectors.nearly-polar", Slug.of(asked))));
        }
        return asked;
    }
}
