package orbitlab.tools.threepoints;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import orbitlab.kit.problem.ElementsJson;
import orbitlab.mechanics.Orbit;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import org.jspecify.annotations.Nullable;

/** The JSON twin /api/three-points. The names in these records are the public contract. */
final class ThreePointsApi {
    private ThreePointsApi() {}

    private record Answer(OrbitJson orbit, List<Notice> warnings) {}

    private record OrbitJson(
            @JsonUnwrapped ElementsJson elements,
            @Nullable Double period,
            double periapsis,
            @Nullable Double apoapsis,
            String direction,
            double vr1,
            double vt1,
            double time2,
            double time3,
            double closestApproach,
            @JsonUnwrapped @Nullable SpaceJson space) {}

    private record SpaceJson(
            double inclination,
            @Nullable Double node,
            @Nullable Double argumentOfPeriapsis,
            List<Double> v2) {}

    static Response answer(Request request) {
        Form form = ThreePointProblem.form(request.query());
        ThreePointProblem problem = ThreePointProblem.read(form);
        form.check();
        Orbit orbit = problem.orbit().orElseThrow();
        int sense = problem.clockwise() ? -1 : 1;
        var json = new OrbitJson(
                ElementsJson.of(orbit),
                Json.orNull(orbit.period()),
                orbit.periapsis(),
                Json.orNull(orbit.apoapsis()),
                Slug.of(problem.points().verdict()),
                sense * orbit.vr() + 0.0,
                sense * orbit.vt(),
                problem.toSecond().time(),
                problem.toThird().time(),
                problem.toThird().closestApproach(),
                problem.space()
                        .map(SpacePoints::plane)
                        .map(plane -> new SpaceJson(
                                plane.inclination(),
                                Json.orNull(plane.node()),
                                Json.orNull(plane.argumentOfPeriapsis(orbit)),
                                problem.secondVelocity().orElseThrow().components()))
                        .orElse(null));
        return new Response.Json(new Answer(json, form.notices()));
    }
}
