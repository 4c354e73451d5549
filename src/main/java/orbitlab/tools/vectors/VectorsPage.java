package orbitlab.tools.vectors;

import static orbitlab.units.Dimension.ANGLE;
import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.TIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import orbitlab.kit.page.FlightSketch;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.page.ToolView;
import orbitlab.kit.page.Topic;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.InputWarnings;
import orbitlab.kit.problem.Results;
import orbitlab.kit.problem.Solution;
import orbitlab.kit.problem.Solver;
import orbitlab.kit.problem.VectorField;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Positions.Direction;
import orbitlab.mechanics.Revolutions.Branch;
import orbitlab.mechanics.SpatialTransfer;
import orbitlab.mechanics.Transfer;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import org.jspecify.annotations.Nullable;

/** The page /vectors. */
public final class VectorsPage {
    public static final PageDeclaration PAGE = new PageDeclaration(
                    "vectors", Route.get("/vectors", VectorsPage::page), VectorsPage::figure)
            .alsoServing(Route.get("/api/vectors", VectorsApi::answer))
            .reading("body", "r1", "r2", "direction", "revs", "branch", "azimuth", "elevation")
            .reading(Dimension.GM, "mu")
            .reading(Dimension.LENGTH, "bodyRadius")
            .reading(TIME, "time")
            .listedUnder(Topic.REAL_PROBLEMS)
            .withResults(VectorsPage::findings, "node", "argumentOfPeriapsis");

    private static final int FIGURES = 6;

    private VectorsPage() {}

    /** One choice of direction, with what it comes to for the vectors in the form. */
    public record Way(String slug, Message title, Message note, boolean chosen) {}

    /** @param circling whether there are extra revolutions, and so two solutions to choose from */
    record View(
            Form form,
            ToolOutput output,
            Centre.Choice bodies,
            Map<String, Localizable> branches,
            List<Way> ways,
            boolean circling,
            Optional<InSpace> space)
            implements ToolView {}

    /**
     * What two valid positions show besides their figures.
     *
     * @param usual the viewpoint that a link may leave out
     * @param explorer the address of the same problem in the explorer
     * @param both the two solutions side by side, where there are two
     */
    record InSpace(
            Viewpoint viewpoint,
            Viewpoint usual,
            String explorer,
            List<Readout> details,
            @Nullable Table both) {}

    private static Response page(Request request) {
        Form form = VectorProblem.form(request.query());
        Optional<VectorProblem> problem = form.attempt(() -> VectorProblem.read(form));
        View view = problem.map(posed -> posed(posed, form))
                .orElseGet(() -> view(form, problem, ToolOutput.EMPTY, Optional.empty()));
        return view.output().respond(request, () -> view);
    }

    /** The view in space for a query. */
    private static Figure figure(Query query) {
        Form form = VectorProblem.form(query);
        VectorProblem problem = VectorProblem.read(form);
        Figure figure =
                SpaceFigure.of(problem, form.attempt(() -> problem.solve(form)), Viewpoint.read(form, problem.plane()));
        form.checkReadable();
        return figure;
    }

    private static View posed(VectorProblem problem, Form form) {
        Optional<Solution> solution = form.attempt(() -> problem.solve(form));
        solution.ifPresent(found -> InputWarnings.ofSolution(found, form));
        Viewpoint viewpoint = Viewpoint.read(form, problem.plane());
        var output = new ToolOutput(
                SpaceFigure.of(problem, solution, viewpoint),
                List.of(FlatFigure.of(problem.points(), solution)),
                solution.map(found -> headline(problem, found.transfer())).orElse(List.of()));
        var space = new InSpace(
                viewpoint,
                Viewpoint.suiting(problem.plane()),
                problem.inExplorer(form),
                solution.map(found -> details(problem, found.transfer())).orElse(List.of()),
                solution.filter(found -> found.all().size() > 1)
                        .map(found -> both(problem, found))
                        .orElse(null));
        ToolOutput explained = solution.map(found -> output.withSteps(() -> VectorSteps.of(problem, found)))
                .orElse(output);
        return view(form, Optional.of(problem), explained, Optional.of(space));
    }

    private static View view(Form form, Optional<VectorProblem> problem, ToolOutput output, Optional<InSpace> space) {
        return new View(
                form,
                output,
                Centre.choice(form.query()),
                Messages.options("vectors.branch.", Branch.values()),
                Arrays.stream(Direction.values())
                        .map(it -> way(it, problem, form))
                        .toList(),
                problem.filter(posed -> posed.revs() > 0).isPresent(),
                space);
    }

    private static NamedResults findings(Query query) {
        Form form = VectorProblem.form(query);
        VectorProblem problem = VectorProblem.read(form);
        Solution solution = problem.solve(form);
        OrbitPlane plane = problem.plane();
        var sketch = new FlightSketch(problem.points().centre(), solution.transfer());
        return NamedResults.ofFlight(sketch, form, () -> VectorSteps.of(problem, solution))
                .put("p", LENGTH, solution.transfer().orbit().p(), "choice")
                .put("angle", ANGLE, problem.points().ends().sweep(), "sweep")
                .put("inclination", ANGLE, plane.inclination(), "i")
                .put("node", ANGLE, plane.node(), "Ω")
                .put(
                        "argumentOfPeriapsis",
                        ANGLE,
                        plane.argumentOfPeriapsis(solution.transfer().orbit()),
                        "orientation");
    }

    private static Way way(Direction direction, Optional<VectorProblem> problem, Form form) {
        String slug = Slug.of(direction);
        String asked = form.query().has("direction") ? form.query().word("direction") : "prograde";
        return new Way(
                slug,
                Message.of("vectors.direction." + slug),
                problem.flatMap(posed -> posed.twin(direction))
                        .map(twin -> Message.of("vectors.twin." + Slug.of(twin)))
                        .orElse(Message.EMPTY),
                slug.equals(problem.map(posed -> Slug.of(posed.direction())).orElse(asked)));
    }

    private static List<Readout> headline(VectorProblem problem, Transfer transfer) {
        var path = new SpatialTransfer(problem.plane(), transfer);
        return List.of(
                Readout.of("vectors.result.v1", velocity(problem, path.v1())),
                Readout.of("vectors.result.v2", velocity(problem, path.v2())),
                Readout.of("vectors.result.angle", Units.sweep(transfer.ends().sweep())));
    }

    private static List<Readout> details(VectorProblem problem, Transfer transfer) {
        Orbit orbit = transfer.orbit();
        OrbitPlane plane = problem.plane();
        Units units = problem.points().units();
        List<Readout> details = new ArrayList<>(Results.elements(orbit, units));
        details.add(Readout.of("problem.result.a", Results.semiMajorAxis(orbit, units)));
        details.add(Readout.of("vectors.result.inclination", inclination(plane)));
        details.add(Readout.of("vectors.result.node", direction(plane.node())));
        details.add(new Readout(
                "argumentOfPeriapsis",
                Message.of(plane.equatorial() ? "vectors.result.fromAxis" : "vectors.result.argumentOfPeriapsis"),
                direction(plane.argumentOfPeriapsis(orbit))));
        return details;
    }

    private static Table both(VectorProblem problem, Solution solution) {
        Units units = problem.points().units();
        List<List<?>> rows = new ArrayList<>();
        for (var entry : VectorProblem.branches(solution).entrySet()) {
            var path = new SpatialTransfer(problem.plane(), entry.getValue());
            Orbit orbit = path.transfer().orbit();
            rows.add(List.of(
                    Message.of("vectors.branch." + Slug.of(entry.getKey())),
                    units.time(orbit.period().orElseThrow()),
                    velocity(problem, path.v1()),
                    velocity(problem, path.v2()),
                    units.length(orbit.p()),
                    Units.eccentricity(orbit.e()),
                    direction(problem.plane().argumentOfPeriapsis(orbit))));
        }
        return Table.of(Message.of("vectors.both", Solver.revolutions(problem.revs())), rows);
    }

    static String inclination(OrbitPlane plane) {
        double tilt = plane.inclination();
        return Unit.DEGREE.after(Figures.exactly(tilt, plane.polar() ? 4 : Figures.figuresApart(tilt, 90, 180)));
    }

    static String velocity(VectorProblem problem, Vector3 velocity) {
        return VectorField.shown(velocity, problem.points().units().unit(Dimension.SPEED), FIGURES);
    }

    private static Message direction(OptionalDouble angle) {
        return angle.isPresent() ? Message.literal(Units.direction(angle.getAsDouble())) : Message.of("problem.none");
    }
}
