package orbitlab.kit.walkthrough;

import java.util.List;
import orbitlab.kit.diagrams.EccentricityMap;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.FamilyParameter;
import orbitlab.kit.problem.Solution;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The walkthrough of a transfer. Its steps are geometry, orbit-equation, limits, choice, periapsis, shape, velocities, impulse and time. Where the choice takes a search, the step "trial" follows it. */
public final class TransferSteps {
    public static final int USUAL_INTERVALS = 8;
    private static final int MOST_INTERVALS = 200;

    private TransferSteps() {}

    /** The field "intervals", for Simpson's rule. */
    public static int readIntervals(Form form) {
        int intervals = form.whole("intervals", 2, MOST_INTERVALS, USUAL_INTERVALS);
        if (intervals % 2 != 0) {
            form.refuse(Refusal.invalid("intervals", Message.of("walkthrough.odd", intervals - 1, intervals + 1)));
        }
        return intervals + intervals % 2;
    }

    public static List<Step> of(Solution solution, int intervals) {
        var working = new Working(solution.points().units());
        add(working, solution, intervals);
        return working.steps();
    }

    /** Adds all the steps to a longer calculation. */
    public static void add(Working working, Solution solution, int intervals) {
        TwoPoints points = solution.points();
        geometry(working, points, solution.transfer().time());
        limits(working, points);
        ChoiceStep.add(working, solution);
        if (ChoiceStep.findsVelocity(solution)) {
            ShapeSteps.fromVelocity(
                    working, points.centre(), solution.transfer().orbit());
        } else {
            ShapeSteps.fromTwoPoints(
                    working, points.centre(), solution.transfer().orbit(), points.ends());
        }
        // A search for a time needs no velocities, so its last trial is timed before they are found.
        if (solution.kind() == Case.TIME) {
            MotionSteps.time(working, solution, intervals);
        }
        MotionSteps.velocities(working, solution);
        MotionSteps.impulse(working, solution);
        if (solution.kind() != Case.TIME) {
            MotionSteps.time(working, solution, intervals);
        }
    }

    /** The steps that two points have before any orbit is chosen. */
    public static List<Step> of(TwoPoints points) {
        var working = new Working(points.units());
        geometry(working, points, points.family().circularPeriod());
        limits(working, points);
        return working.steps();
    }

    /**
     * Adds the equations for v_C and T_C to a step. They alone need km and s; afterwards r₁, v_C and T_C stand in the
     * working's units, and T_C in one that suits a time.
     */
    public static void scales(Working working, Step step, Centre centre, double r1, double time) {
        Units base = centre.body() == Body.CANONICAL ? Units.CANONICAL : Units.METRIC;
        double speed = Math.sqrt(centre.gm() / r1);
        double period = 2 * Math.PI * r1 / speed;
        Unit timeUnit = working.units().suited(Dimension.TIME, time);
        boolean paper = working.length().symbol().equals("r₁");
        working.given("GM", centre.gm(), base.unit(Dimension.GM)).given("r₁", r1, base.unit(Dimension.LENGTH));
        step.announce("GM").derive("v_C", "sqrt(GM/r₁)", speed, base.unit(Dimension.SPEED));
        step.derive("T_C", "2*π*r₁/v_C", period, base.unit(Dimension.TIME))
                .alsoIn(paper ? base.suited(Dimension.TIME, period) : timeUnit);
        step.fact("paper", paper)
                .fact("length", working.length().symbol())
                .fact("speed", working.speed().symbol())
                .fact("time", timeUnit.symbol());
        working.given("r₁", r1, working.length())
                .given("v_C", speed, working.speed())
                .given("T_C", period, timeUnit);
    }

    private static void geometry(Working working, TwoPoints points, double time) {
        Endpoints ends = points.ends();
        Step step = working.step("geometry", "kit/walkthrough/family :: geometry")
                .showing(() -> new SpaceDiagrams(points).triangle(ends));
        scales(working, step, points.centre(), ends.r1(), time);
        working.given("r₂", ends.r2(), working.length()).given("Δθ", ends.sweep(), Unit.DEGREE);
        // The law of cosines cancels to nothing for points that nearly coincide.
        boolean close = ends.chord() < 1e-3 * ends.r1();
        String chord = close ? "sqrt((r₁ - r₂)^2 + 4*r₁*r₂*sin(Δθ/2)^2)" : "sqrt(r₁^2 + r₂^2 - 2*r₁*r₂*cos(Δθ))";
        step.derive("d", chord, ends.chord(), working.length());
        step.fact("way", Slug.of(ends.way()))
                .fact("r1", working.length().format(ends.r1(), 9))
                .fact("r2", working.length().format(ends.r2(), 9))
                .fact("sweep", Units.sweep(ends.sweep()));
    }

    private static void limits(Working working, TwoPoints points) {
        OrbitFamily family = points.family();
        ShapeSteps.orbitEquation(
                working,
                () -> new SpaceDiagrams(points)
                        .elements(family.minimumEnergy().orbit())
                        .add(SpaceDiagrams.pins(points.ends())));
        double limit = family.limitingParabola().p();
        if (points.ends().way() == Endpoints.Way.OPPOSITE) {
            Step step = working.step("limits", "kit/walkthrough/family :: opposite")
                    .showing(() -> EccentricityMap.parabolas(
                            family, Message.literal("c_r = c_max"), Message.literal("c_r = −c_max")));
            step.derive("p", "2*r₁*r₂/(r₁ + r₂)", limit, working.length());
            step.derive("c_θ", "sqrt(p/r₁)", family.limitingParabola().ct(), Unit.ONE)
                    .numbered(8);
            step.derive("c_max", "sqrt(2 - c_θ^2)", family.limitingParabola().cr(), Unit.ONE);
            return;
        }
        double connecting = family.parabola().orbit().p();
        Step step = working.step("limits", "kit/walkthrough/family :: limits")
                .showing(() ->
                        EccentricityMap.parabolas(family, Message.literal("p_par,1"), Message.literal("p_par,2")));
        step.derive("p_par,1", "2*r₁*r₂*sin(Δθ/2)^2/(r₁ + r₂ + 2*sqrt(r₁*r₂)*cos(Δθ/2))", limit, working.length())
                .numbered(14)
                .apartFrom(connecting);
        step.derive("p_par,2", "2*r₁*r₂*sin(Δθ/2)^2/(r₁ + r₂ - 2*sqrt(r₁*r₂)*cos(Δθ/2))", connecting, working.length())
                .numbered(14)
                .apartFrom(limit);
        step.fact("way", Slug.of(points.ends().way())).fact("narrow", points.label() == FamilyParameter.CR);
    }
}
