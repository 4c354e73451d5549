package orbitlab.tools.vectors;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.kit.problem.ElementsJson;
import orbitlab.kit.problem.Solution;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Revolutions.Branch;
import orbitlab.mechanics.SpatialTransfer;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import org.jspecify.annotations.Nullable;

/** The JSON twin of the page, /api/vectors. The names in these records are the public contract. */
final class VectorsApi {
    private VectorsApi() {}

    private record Answer(
            List<SolutionJson> solutions,
            double r1,
            double r2,
            double angle,
            List<String> directions,
            List<Double> normal,
            List<Notice> warnings) {}

    private record SolutionJson(
            List<Double> v1,
            List<Double> v2,
            int revs,
            @Nullable String branch,
            @JsonUnwrapped ElementsJson elements,
            @Nullable Double period,
            double inclination,
            @Nullable Double node,
            @Nullable Double argumentOfPeriapsis,

            double closestApproach) {}

    static Response answer(Request request) {
        Form form = VectorProblem.form(request.query());
        VectorProblem problem = VectorProblem.read(form);
        Solution solution = problem.solve(form);
        Map<Branch, Transfer> branches = VectorProblem.branches(solution);
        form.check();
        Endpoints ends = problem.points().ends();
        return new Response.Json(new Answer(
                branches.isEmpty()
                        ? List.of(json(problem.plane(), solution.transfer(), null))
                        : branches.entrySet().stream()
                                .map(each -> json(problem.plane(), each.getValue(), Slug.of(each.getKey())))
                                .toList(),
                ends.r1(),
                ends.r2(),
                ends.sweep(),
                Stream.concat(Stream.of(problem.direction()), problem.twin(problem.direction()).stream())
                        .map(Slug::of)
                        .toList(),
                problem.plane().normal().components(),
                form.notices()));
    }

    private static SolutionJson json(OrbitPlane plane, Transfer transfer, @Nullable String branch) {
        var path = new SpatialTransfer(plane, transfer);
        Orbit orbit = transfer.orbit();
        return new SolutionJson(
                path.v1().components(),
                path.v2().components(),
                transfer.revs(),
                branch,
                ElementsJson.of(orbit),
                Json.orNull(orbit.period()),
                plane.inclination(),
                Json.orNull(plane.node()),
                Json.orNull(plane.argumentOfPeriapsis(orbit)),
                transfer.closestApproach());
    }
}
