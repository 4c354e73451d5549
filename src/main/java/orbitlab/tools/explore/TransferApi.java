package orbitlab.tools.explore;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Optional;
import orbitlab.kit.problem.ElementsJson;
import orbitlab.kit.problem.Solution;
import orbitlab.kit.problem.Solver;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import org.jspecify.annotations.Nullable;

/** The JSON twin of the explorer, /api/transfer. The names in these records are the public contract. */
final class TransferApi {
    private TransferApi() {}

    private record Answer(
            OrbitJson orbit,
            Limits limits,
            List<OrbitJson> solutions,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<Times> reachable,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            PlaneChange planeChange,

            List<Notice> warnings) {}

    private record Limits(double pPar1, double pPar2) {}

    private record Times(double from, @Nullable Double to) {}

    private record OrbitJson(
            @JsonUnwrapped ElementsJson elements,
            double time,
            double vr1,
            double vt1,
            double vr2,
            double vt2,
            double dv1,
            double dv2,
            double closestApproach,
            double cr,
            double h,
            double energy,
            @Nullable Double period,
            double periapsis,
            @Nullable Double apoapsis,
            int revs,
            boolean hohmann) {}

    static Response answer(Request request) {
        Form form = Exploration.form(request.query());
        TwoPoints points = TwoPoints.read(form);
        Solution solution = new Solver(points, form).solve();
        Budget budget = Budget.read(form, points);
        Optional<PlaneChange> planeChange = PlaneChange.read(form, Optional.of(solution.transfer()));
        form.check();
        List<Times> reachable = budget.windows().stream()
                .map(window -> new Times(
                        window.fastest().time(),
                        window.slowest().map(Transfer::time).orElse(null)))
                .toList();
        return new Response.Json(new Answer(
                json(solution.transfer()),
                new Limits(
                        points.family().limitingParabola().p(),
                        points.family().parabola().orbit().p()),
                solution.all().stream().map(TransferApi::json).toList(),
                budget.speed().isPresent() ? reachable : null,
                planeChange.orElse(null),
                form.notices()));
    }

    private static OrbitJson json(Transfer transfer) {
        Orbit orbit = transfer.orbit();
        return new OrbitJson(
                ElementsJson.of(orbit),
                transfer.time(),
                transfer.vr1(),
                transfer.vt1(),
                transfer.vr2(),
                transfer.vt2(),
                transfer.dv1(),
                transfer.dv2(),
                transfer.closestApproach(),
                orbit.cr(),
                orbit.h(),
                orbit.energy(),
                Json.orNull(orbit.period()),
                orbit.periapsis(),
                Json.orNull(orbit.apoapsis()),
                transfer.revs(),
                transfer.hohmann());
    }
}
