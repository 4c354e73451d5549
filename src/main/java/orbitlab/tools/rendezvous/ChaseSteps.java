package orbitlab.tools.rendezvous;

import static orbitlab.kit.walkthrough.Working.clean;

import java.util.List;
import java.util.Optional;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.walkthrough.Step;
import orbitlab.kit.walkthrough.Working;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.Transfer;
import orbitlab.mechanics.Vector3;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The walkthrough: from the two orbits to two points, and from the orbit that joins them to the two burns. */
final class ChaseSteps {
    private final Schedule schedule;
    private final Meeting meeting;
    private final ChaseFigures figures;
    private final Working working;
    private final Unit length;
    private final Unit speed;
    private final Unit time;

    private ChaseSteps(Schedule schedule) {
        this.schedule = schedule;
        meeting = schedule.chosen();
        figures = new ChaseFigures(schedule);
        Centre centre = schedule.chase().centre();
        Units base = centre.body() == Body.CANONICAL ? Units.CANONICAL : Units.METRIC;
        working = new Working(base);
        length = working.length();
        speed = working.speed();
        time = base.unit(Dimension.TIME);
        working.given("GM", centre.gm(), base.unit(Dimension.GM))
                .given("t_w", schedule.delay(), time)
                .given("Δt", schedule.time(), time);
    }

    static List<Step> of(Schedule schedule, Optional<String> explorer) {
        var steps = new ChaseSteps(schedule);
        steps.places();
        steps.transfer(explorer);
        steps.burns();
        return steps.working.steps();
    }

    private void places() {
        Chase chase = schedule.chase();
        Step step = step("places").showing(figures::places);
        place(step, "₁", chase.chaser(), meeting.start(), "t_w", schedule.delay());
        place(step, "₂", chase.target(), meeting.end(), "(t_w + Δt)", schedule.delay() + schedule.time());
        step.announce("t_w")
                .announce("Δt")
                .fact("circles", chase.isTwoCircles())
                .fact(
                        "ellipses",
                        chase.chaser().orbit().e() > 0 || chase.target().orbit().e() > 0)
                .fact("lap", meeting.transfer().isEmpty())
                .fact("sweep", Units.sweep(meeting.sweep()))
                .fact("r1", chase.units().length(meeting.start().orbit().r()))
                .fact("r2", chase.units().length(meeting.end().orbit().r()));
    }

    private void place(Step step, String n, Place now, Place then, String elapsed, double seconds) {
        working.given("a" + n, Chase.size(now), length);
        step.derive("T" + n, "2*π*sqrt(a#^3/GM)".replace("#", n), Chase.period(now), time);
        step.derive("M" + n, "360°*" + elapsed + "/T" + n, 360 * seconds / Chase.period(now), Unit.DEGREE);
        if (now.orbit().e() > 0) {
            working.given("e" + n, now.orbit().e(), Unit.ONE)
                    .given(
                            "φ" + n,
                            Degrees.normalise(-then.orbit().periapsisAngle().orElse(0)),
                            Unit.DEGREE);
            step.derive(
                    "r" + n,
                    "a#*(1 - e#^2)/(1 + e#*cos(φ#))".replace("#", n),
                    then.orbit().r(),
                    length);
        } else {
            working.given("r" + n, then.orbit().r(), length);
        }
    }

    private void transfer(Optional<String> explorer) {
        Orbit orbit = meeting.orbit();
        Step step = step("transfer")
                .showing(figures::transfer)
                .fact("lap", meeting.transfer().isEmpty())
                .fact("revs", meeting.revs())
                .fact("explorer", explorer.orElse(""));
        working.given("v_r₁", clean(orbit.vr(), 1e4 * orbit.speed()), speed)
                .given(
                        "v_r₂",
                        clean(meeting.transfer().map(Transfer::vr2).orElse(orbit.vr()), 1e4 * orbit.speed()),
                        speed);
        if (meeting.transfer().isPresent()) {
            working.given("p", orbit.p(), length);
            step.announce("p").derive("v_θ₁", "sqrt(GM*p)/r₁", orbit.vt(), speed);
            step.derive(
                    "v_θ₂", "sqrt(GM*p)/r₂", meeting.transfer().orElseThrow().vt2(), speed);
        } else {
            working.given("N", meeting.revs(), Unit.ONE);
            step.derive("a", "(GM*(Δt/(2*π*N))^2)^(1/3)", orbit.a().orElseThrow(), length);
            step.derive("v_θ₁", "sqrt(GM*(2/r₁ - 1/a) - v_r₁^2)", orbit.vt(), speed);
            working.given("v_θ₂", orbit.vt(), speed);
        }
        step.announce("v_r₁").announce("v_r₂");
    }

    private void burns() {
        OrbitPlane plane = meeting.plane();
        var atEnd = new OrbitPlane(
                plane.inSpace(Degrees.cos(meeting.sweep()), Degrees.sin(meeting.sweep())), plane.normal());
        Vector3 had = Meeting.inAxes(meeting.start().velocity(), plane);
        Vector3 needed = Meeting.inAxes(meeting.end().velocity(), atEnd);
        burn("first", "₁", had, meeting.dv1())
                .showing(() -> ChaseFigures.burn(
                        "first-burn", had, Meeting.inAxes(meeting.launched().velocity(), plane)));
        burn("second", "₂", needed, meeting.dv2())
                .showing(() -> ChaseFigures.burn("second-burn", Meeting.inAxes(meeting.arrival(), atEnd), needed))
                .derive("Δv", "Δv₁ + Δv₂", clean(meeting.totalDv(), 10 * had.length()), speed);
    }

    private Step burn(String id, String n, Vector3 own, double size) {
        double scale = 1e4 * own.length();
        boolean tilted = clean(own.z(), scale) != 0;
        working.given("u_r" + n, clean(own.x(), scale), speed)
                .given("u_θ" + n, own.y(), speed)
                .given("u_n" + n, clean(own.z(), scale), speed);
        Step step = step(id).fact("tilted", tilted)
                .announce("u_r" + n)
                .announce("u_θ" + n)
                .announce("u_n" + n);
        step.derive(
                "Δv" + n,
                ("sqrt((v_r# - u_r#)^2 + (v_θ# - u_θ#)^2" + (tilted ? " + u_n#^2)" : ")")).replace("#", n),
                clean(size, 10 * own.length()),
                speed);
        return step;
    }

    private Step step(String id) {
        return working.step(id, "tools/rendezvous/steps :: " + id);
    }
}
