package orbitlab.kit.walkthrough;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.diagrams.VelocityMap;
import orbitlab.kit.problem.Solution;
import orbitlab.mechanics.Conic;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Simpson;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** The steps "velocities", "impulse" and "time" of a transfer whose shape is known. */
final class MotionSteps {
    /** Simpson's rule has failed, for a student's purposes, when it is off by more than this share. */
    private static final double POOR = 0.01;

    private MotionSteps() {}

    static void velocities(Working working, Solution solution) {
        Transfer transfer = solution.transfer();
        Unit speed = working.speed();
        boolean circle = transfer.orbit().kind() == Conic.CIRCLE;
        double vr1 = clean(transfer.vr1(), transfer);
        double vr2 = clean(transfer.vr2(), transfer);
        Step step = working.step("velocities", "kit/walkthrough/motion :: velocities")
                .showing(() -> new SpaceDiagrams(solution.points()).velocities(transfer));
        step.derive("v_θ₁", "v_C*sqrt(p/r₁)", transfer.vt1(), speed).numbered(6);
        step.derive("v_r₁", circle ? "v_C*e" : "v_C*sqrt(r₁/p)*e*sin(0° - θ₀)", vr1, speed)
                .numbered(7);
        step.derive("v_θ₂", "v_θ₁*r₁/r₂", transfer.vt2(), speed).numbered(6);
        step.derive("v_r₂", circle ? "v_C*e" : "v_C*sqrt(r₁/p)*e*sin(Δθ - θ₀)", vr2, speed)
                .numbered(7);
        step.fact("circle", circle).fact("leaves", heading(vr1)).fact("arrives", heading(vr2));
    }

    static void impulse(Working working, Solution solution) {
        Transfer transfer = solution.transfer();
        Unit speed = working.speed();
        boolean byCr = ChoiceStep.findsVelocity(solution);
        Step step = working.step("impulse", "kit/walkthrough/motion :: impulse")
                .showing(() -> VelocityMap.burn(transfer.orbit(), working.units()));
        step.derive("Δv_θ", "v_C*(sqrt(p/r₁) - 1)", clean(transfer.dvt1(), transfer), speed)
                .numbered(17);
        String radial = byCr ? "v_C*c_r" : "v_C*((r₂*(p - r₁)*cos(Δθ) - r₁*(p - r₂))/(r₂*sqrt(p*r₁)*sin(Δθ)))";
        double dvr = clean(transfer.vr1(), transfer);
        step.derive("Δv_r", dvr == 0 ? "v_r₁" : radial, dvr, speed).numbered(18);
        step.derive("Δv₁", "sqrt(Δv_r^2 + Δv_θ^2)", clean(transfer.dv1(), transfer), speed)
                .alsoIn(working.units().suited(Dimension.SPEED, transfer.dv1()));
        step.derive("Δv₂", "sqrt(v_r₂^2 + (v_C*sqrt(r₁/r₂) - v_θ₂)^2)", clean(transfer.dv2(), transfer), speed);
        step.fact("free", transfer.dv1() == 0)
                .fact("brakes", transfer.dvt1() < 0)
                .fact("total", working.units().speed(transfer.totalDv()));
    }

    static void time(Working working, Solution solution, int intervals) {
        Transfer transfer = solution.transfer();
        Orbit orbit = transfer.orbit();
        Unit unit = working.units().suited(Dimension.TIME, transfer.time());
        double exact = transfer.revs() == 0
                ? transfer.time()
                : solution.points().family().at(transfer.x()).time();
        Simpson rule = Simpson.of(transfer, intervals);
        Step step = working.step("time", "kit/walkthrough/motion :: flight-time")
                .showing(() -> new SpaceDiagrams(solution.points()).sweptArea(transfer, rule));
        working.given("n", intervals, Unit.ONE).given("Σ", rule.sum(), Unit.ONE);
        step.derive("I", "Δθ*π/180°*(Σ/(3*n))", rule.integral(), Unit.ONE);
        step.derive("Δt_n", "T_C/(2*π)*(p/r₁)^(3/2)*I", rule.time(), unit).numbered(20);
        if (transfer.revs() > 0) {
            working.given("Δt₀", exact, unit).given("k", transfer.revs(), Unit.ONE);
            step.derive("T", "T_C*(a/r₁)^(3/2)", orbit.period().orElseThrow(), unit)
                    .numbered(21);
            step.derive("Δt", "Δt₀ + k*T", transfer.time(), unit);
        }
        step.fact("intervals", intervals)
                .fact("nodes", nodes(rule))
                .fact("convergence", convergence(transfer, intervals, exact, unit))
                .fact("exact", unit.format(exact))
                .fact("error", error(rule.time(), exact))
                .fact("poor", Math.abs(rule.time() / exact - 1) > POOR)
                .fact("circle", orbit.kind() == Conic.CIRCLE)
                .fact("open", !orbit.kind().closed())
                .fact("revs", transfer.revs());
    }

    private static Table nodes(Simpson rule) {
        List<List<?>> rows = new ArrayList<>();
        for (Simpson.Node node : rule.nodes()) {
            rows.add(List.of(
                    Integer.toString(rows.size()),
                    Unit.DEGREE.format(node.angle(), 8),
                    Figures.exactly(node.integrand(), 6),
                    Integer.toString(node.weight()),
                    Figures.exactly(node.weight() * node.integrand(), 6)));
        }
        rows.add(List.of(Message.of("walkthrough.sum"), "", "", "", Figures.exactly(rule.sum(), 6)));
        return Table.of(Message.of("walkthrough.nodes"), rows);
    }

    private static Table convergence(Transfer transfer, int intervals, double exact, Unit unit) {
        List<List<String>> rows = IntStream.of(1, 2, 4, 8)
                .mapToObj(factor -> Simpson.of(transfer, factor * intervals))
                .map(rule -> List.of(
                        Integer.toString(rule.nodes().size() - 1),
                        Figures.exactly(unit.count(rule.time()), 7),
                        error(rule.time(), exact)))
                .toList();
        return Table.of(Message.of("walkthrough.convergence", unit.symbol()), rows);
    }

    private static String error(double estimate, double exact) {
        double percent = 100 * Math.abs(Working.clean(estimate / exact - 1, 1));
        return Figures.atMost(percent, 2) + "%";
    }

    private static double clean(double speed, Transfer transfer) {
        return Working.clean(speed, Math.min(transfer.vt1(), transfer.vt2()));
    }

    private static Message heading(double vr) {
        return Message.of(
                vr == 0
                        ? "walkthrough.heading.level"
                        : vr > 0 ? "walkthrough.heading.climbing" : "walkthrough.heading.falling");
    }
}
