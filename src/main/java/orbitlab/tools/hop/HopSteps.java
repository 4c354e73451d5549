package orbitlab.tools.hop;

import java.util.List;
import orbitlab.kit.walkthrough.Step;
import orbitlab.kit.walkthrough.Working;
import orbitlab.mechanics.Ground;
import orbitlab.mechanics.Hop;
import orbitlab.mechanics.Orbit;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The walkthrough of a hop: the least speed and its elevation, peak and time, then the two arcs of a greater speed. */
final class HopSteps {
    private static final Units UNITS = Units.METRIC;

    private HopSteps() {}

    static List<Step> of(Hops hops) {
        Ground ground = hops.ground();
        Hop least = hops.least();
        Orbit orbit = least.transfer().orbit();
        Unit speed = UNITS.suited(Dimension.SPEED, least.speed());
        var working = new Working(UNITS);
        working.given("GM", ground.gm(), Unit.KM3_PER_S2)
                .given("R", ground.radius(), Unit.KM)
                .given("x", hops.range(), Unit.KM);
        Step step = working.step("geometry", "tools/hop/steps :: geometry")
                .fact("world", hops.world().body().noun())
                .showing(() -> HopDiagrams.range(hops));
        step.derive("Δθ", "180°*x/(π*R)", least.sweep(), Unit.DEGREE).apartFrom(180);
        step.derive("v_C", "sqrt(GM/R)", ground.circularSpeed(), Unit.KM_PER_S);

        step = working.step("speed", "tools/hop/steps :: speed")
                .showing(() -> HopDiagrams.smallestEllipse(hops))
                .fact("flat", speed.format(Math.sqrt(ground.gravity() * hops.range())));
        step.derive("a", "R*(1 + sin(Δθ/2))/2", orbit.a().orElseThrow(), Unit.KM)
                .numbered(16);
        step.derive("v_min", "v_C*sqrt(2*sin(Δθ/2)/(1 + sin(Δθ/2)))", least.speed(), Unit.KM_PER_S)
                .alsoIn(speed);

        working.step("elevation", "tools/hop/steps :: elevation")
                .showing(() -> HopDiagrams.aim(hops))
                .fact("near", least.sweep() < 1)
                .derive("γ", "45° - Δθ/4", least.elevation(), Unit.DEGREE)
                .apartFrom(45);

        step = working.step("flight", "tools/hop/steps :: flight").showing(() -> HopDiagrams.peak(hops));
        step.derive("e", "tan(γ)", orbit.e(), Unit.ONE).apartFrom(1);
        step.derive("H", "R*sin(Δθ/4)*(cos(Δθ/4) - sin(Δθ/4))", least.peak(), Unit.KM)
                .alsoIn(UNITS.suited(Dimension.LENGTH, least.peak()));
        double turn = Math.toDegrees(2 * Math.atan(Math.sqrt(Math.tan(Math.toRadians(least.sweep() / 4)))));
        step.derive("φ", "2*arctan(sqrt(tan(Δθ/4)))", turn, Unit.DEGREE);
        step.derive("Δt", "2*sqrt(a^3/GM)*(π*φ/180° + e*sin(φ))", least.time(), Unit.SECOND)
                .alsoIn(UNITS.suited(Dimension.TIME, least.time()));

        hops.high().ifPresent(high -> twoArcs(working, hops, high));
        return working.steps();
    }

    private static void twoArcs(Working working, Hops hops, Hop high) {
        double sweep = high.sweep();
        Step step = working.given("v", high.speed(), Unit.KM_PER_S)
                .step("arcs", "tools/hop/steps :: arcs")
                .showing(() -> HopFigures.globe(hops).named("diagram", Message.of("hop.step.arcs")))
                .fact("low", hops.low().isPresent());
        double spare = high.elevation() - hops.least().elevation();
        step.derive("β", spare == 0 ? "0°" : "arccos((2*v_C^2/v^2 - 1)*sin(Δθ/2))/2", spare, Unit.DEGREE);
        step.derive("γ₁", "γ + β", high.elevation(), Unit.DEGREE);
        step.derive("γ₂", "γ - β", Working.clean(90 - sweep / 2 - high.elevation(), 90), Unit.DEGREE);
    }
}
