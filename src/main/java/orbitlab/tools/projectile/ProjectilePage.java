package orbitlab.tools.projectile;

import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.SPEED;
import static orbitlab.units.Dimension.TIME;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.kit.page.FlightSketch;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.page.ToolView;
import orbitlab.kit.page.Topic;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.SurfaceBody;
import orbitlab.kit.walkthrough.Step;
import orbitlab.kit.walkthrough.Working;
import orbitlab.mechanics.Ground;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Projectile;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The page /projectile. */
public final class ProjectilePage {
    public static final PageDeclaration PAGE = new PageDeclaration(
                    "projectile", Route.get("/projectile", ProjectilePage::page), ProjectilePage::figure)
            .reading("body")
            .reading(LENGTH, "x", "y")
            .reading(SPEED, "vx")
            .listedUnder(Topic.THROWS)
            .withResults(ProjectilePage::findings);

    private static final Units UNITS = Units.METRIC;

    /** @param shrinking the same throw at ever smaller sizes */
    record View(Form form, ToolOutput output, Map<String, Localizable> worlds, Optional<Table> shrinking)
            implements ToolView {}

    private ProjectilePage() {}

    private static Response page(Request request) {
        Form form = form(request.query());
        Optional<Projectile> shot = form.attempt(() -> read(form));
        ToolOutput output = shot.map(it -> new ToolOutput(
                                ProjectileFigures.paths(it),
                                List.of(ProjectileFigures.launches(it), ProjectileFigures.closing(it)),
                                headline(it))
                        .withSteps(() -> steps(it, !form.query().has("vx"))))
                .orElse(ToolOutput.EMPTY);
        return output.respond(
                request,
                () -> new View(form, output, SurfaceBody.options(), shot.map(ProjectileFigures::closingTable)));
    }

    private static NamedResults findings(Query query) {
        Form form = form(query);
        Projectile shot = read(form);
        Transfer flight = shot.transfer()
                .orElseThrow(
                        () -> Refusal.impossible("vx", Message.of("projectile.escapes", UNITS.speed(shot.slowest()))));
        var sketch = new FlightSketch(
                Centre.of(form.choice("body", SurfaceBody.EARTH).body()), flight);
        return NamedResults.ofFlight(sketch, form, () -> steps(shot, !query.has("vx")))
                .put("g", Dimension.ACCELERATION, shot.ground().gravity(), "g")
                .put("vx", SPEED, shot.vx(), "v_x")
                .put("vy", SPEED, shot.vy(), "v_y")
                .put("vr1", SPEED, shot.vr(), "orbit")
                .put("flatTime", TIME, shot.time(), "t_f");
    }

    /** The picture of the paths for a query. */
    private static Figure figure(Query query) {
        return ProjectileFigures.paths(read(form(query)));
    }

    private static Form form(Query query) {
        Query example = Query.parse("x=1500&y=200");
        return new Form("projectile", "/projectile", query.mentions("x", "y") ? query : query.withDefaults(example));
    }

    private static Projectile read(Form form) {
        SurfaceBody world = form.choice("body", SurfaceBody.EARTH);
        Ground ground = world.ground();
        double radius = ground.radius();
        double x = form.between("x", Dimension.LENGTH, ProjectileFigures.SHORTEST, ProjectileFigures.farthest(ground));
        double y = form.query().has("y") ? form.between("y", Dimension.LENGTH, -radius / 2, 10 * radius) : 0;
        double vx = form.query().has("vx") ? readSpeed(form) : Double.NaN;
        form.check();
        Projectile shot = Double.isNaN(vx) ? Projectile.gentlest(ground, x, y) : new Projectile(ground, x, y, vx);
        Optional<Transfer> flight = shot.transfer();
        if (flight.isEmpty()) {
            String faster = Unit.KM_PER_S.typed(1.5 * shot.slowest(), 2);
            form.warn(new Notice(
                    "escapes",
                    Message.of("projectile.escapes", UNITS.speed(shot.slowest())),
                    new Link(Message.of("problem.try", faster), form.with("vx", faster))));
        } else if (flight.get().closestApproach() < radius + Math.min(0, y) - 1e-6 * x) {
            double lofted = OrbitFamily.between(ground.gm(), shot.ends())
                    .minimumEnergy()
                    .vt1();
            String slower = Unit.KM_PER_S.typed(lofted, 3);
            form.warn(new Notice(
                    "hits-body",
                    Message.of("projectile.hits-body", world.body().noun()),
                    new Link(Message.of("problem.try", slower), form.with("vx", slower))));
        }
        return shot;
    }

    private static double readSpeed(Form form) {
        if (form.quantity("vx", Dimension.SPEED) <= 0) {
            var blank = new Link(Message.of("projectile.use-gentlest"), form.with("vx", ""));
            form.refuse(Refusal.invalid("vx", Message.of("projectile.not-forwards"), blank));
        }
        return form.between("vx", Dimension.SPEED, 1e-6, 1000);
    }

    private static List<Readout> headline(Projectile shot) {
        Message none = Message.of("problem.none");
        Optional<Transfer> flight = shot.transfer();
        return List.of(
                Readout.of("projectile.result.vx", UNITS.speed(shot.vx())),
                Readout.of("projectile.result.vy", UNITS.speed(shot.vy())),
                Readout.of("projectile.result.vr", flight.isPresent() ? Message.literal(UNITS.speed(shot.vr())) : none),
                Readout.of(
                        "projectile.result.gap",
                        flight.isPresent() ? Message.literal(ProjectileFigures.PERCENT.format(shot.gap())) : none),
                Readout.of("projectile.result.flatTime", UNITS.time(shot.time())),
                Readout.of(
                        "projectile.result.time",
                        flight.map(it -> UNITS.time(it.time()))
                                .map(Message::literal)
                                .orElse(none)));
    }

    private static List<Step> steps(Projectile shot, boolean gentlest) {
        Ground ground = shot.ground();
        boolean small = shot.x() < 10;
        Unit length = small ? Unit.M : Unit.KM;
        Unit speed = small ? Unit.M_PER_S : Unit.KM_PER_S;
        var working = new Working(UNITS.with(length, speed));
        working.given("GM", ground.gm(), small ? new Unit("m³/s²", Dimension.GM, 1e-9) : Unit.KM3_PER_S2)
                .given("R", ground.radius(), length)
                .given("x_f", shot.x(), length)
                .given("y_f", shot.y(), length)
                .given("v_x", shot.vx(), speed);
        Step step = working.step("gravity", "tools/projectile/steps :: gravity")
                .fact("length", length.symbol())
                .fact("gentlest", gentlest)
                .showing(() -> ThrowDiagrams.target(shot))
                .fact("vx", speed.format(shot.vx()));
        step.derive(
                        "g",
                        "GM/R^2",
                        ground.gravity(),
                        small ? Unit.M_PER_S2 : new Unit("km/s²", Dimension.ACCELERATION, 1))
                .alsoIn(Unit.M_PER_S2);
        if (gentlest) {
            step.derive("v_x", "x_f*sqrt(g/(2*sqrt(x_f^2 + y_f^2)))", shot.vx(), speed);
        }

        step = working.step("parabola", "tools/projectile/steps :: parabola")
                .showing(() -> ThrowDiagrams.parabola(shot));
        step.derive("t_f", "x_f/v_x", shot.time(), Unit.SECOND).numbered(10);
        step.derive("v_y", "y_f/x_f*v_x + g*x_f/(2*v_x)", shot.vy(), speed).numbered(10);

        step = working.step("orbit", "tools/projectile/steps :: orbit")
                .fact("arrives", shot.transfer().isPresent())
                .showing(() -> ThrowDiagrams.fromTheCentre(shot));
        step.derive("v_C", "sqrt(g*R)", ground.circularSpeed(), speed);
        step.derive("c_θ", "v_x/v_C", shot.vx() / ground.circularSpeed(), Unit.ONE);
        step.derive("Δθ", "180°*x_f/(π*R)", shot.ends().sweep(), Unit.DEGREE);
        // As printed, (11) takes the difference of two numbers next to 1.
        boolean halved = shot.ends().sweep() < 0.1;
        String radial = halved
                ? "(c_θ^2*y_f/(R + y_f) + 2*(1 - c_θ^2)*sin(Δθ/2)^2)/(c_θ*sin(Δθ))"
                : "((c_θ^2 - 1)*cos(Δθ) + 1 - R/(R + y_f)*c_θ^2)/(c_θ*sin(Δθ))";
        step.fact("halved", halved)
                .derive("c_r", radial, shot.vr() / ground.circularSpeed(), Unit.ONE)
                .numbered(11);
        step.derive("v_r", "c_r*v_C", shot.vr(), speed);

        working.step("limit", "tools/projectile/steps :: limit")
                .showing(() -> ProjectileFigures.closing(shot).named("diagram", Message.of("projectile.step.gap")))
                .fact("gap", ProjectileFigures.PERCENT.format(shot.gap()))
                .fact("tenth", ProjectileFigures.PERCENT.format(shot.scaled(0.1).gap()))
                .derive("δ", "abs(v_r - v_y)/sqrt(v_x^2 + v_y^2)", shot.gap(), Unit.ONE);
        return working.steps();
    }
}
