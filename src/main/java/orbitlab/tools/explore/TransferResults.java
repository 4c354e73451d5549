package orbitlab.tools.explore;

import static orbitlab.units.Dimension.LENGTH;
import static orbitlab.units.Dimension.NUMBER;
import static orbitlab.units.Dimension.SPEED;
import static orbitlab.units.Dimension.TIME;

import java.util.Optional;
import orbitlab.kit.consequences.FamilyConsequences;
import orbitlab.kit.consequences.FlightConsequences;
import orbitlab.kit.page.FlightSketch;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.Solution;
import orbitlab.kit.problem.Solver;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.kit.walkthrough.TransferSteps;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Simpson;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;

/** The explorer's results, by the names that labs ask for. */
final class TransferResults {
    private TransferResults() {}

    static NamedResults of(Query query) {
        var form = new Form("explore", Exploration.PATH, query);
        TwoPoints points = TwoPoints.read(form);
        Solution solution = new Solver(points, form).solve();
        int intervals = TransferSteps.readIntervals(form);
        double budget = query.has("budget") ? form.positive("budget", SPEED) : 0;
        form.check();
        OrbitFamily family = points.family();
        Transfer transfer = solution.transfer();
        var sketch = new FlightSketch(points.centre(), transfer);
        if (query.has("case") && Case.SPECIAL.contains(solution.kind())) {
            sketch.as(solution.kind());
        }
        Simpson rule = Simpson.of(transfer, intervals);
        NamedResults found = NamedResults.ofFlight(sketch, form, () -> TransferSteps.of(solution, intervals))
                .put(
                        "p",
                        LENGTH,
                        transfer.orbit().p(),
                        points.ends().way() == Endpoints.Way.OPPOSITE ? "limits" : "choice")
                .put("pPar1", LENGTH, family.limitingParabola().p(), "p_par,1")
                .put("pPar2", LENGTH, family.parabola().orbit().p(), "p_par,2")
                .put("vC", SPEED, family.circularSpeed(), "v_C")
                .put("TC", TIME, family.circularPeriod(), "v_C T_C")
                .put("cr", NUMBER, transfer.orbit().cr(), "")
                .put("dvt1", SPEED, transfer.dvt1(), "v_C Δv_θ")
                .put("dv1", SPEED, transfer.dv1(), "v_C Δv_θ Δv_r Δv₁")
                .put("dv2", SPEED, transfer.dv2(), "v_θ₂ v_r₂ Δv₂")
                .put("totalDv", SPEED, transfer.totalDv(), "impulse")
                .put("simpsonSum", NUMBER, rule.sum(), "time")
                .put("simpsonIntegral", NUMBER, rule.integral(), "I")
                .put("simpsonTime", TIME, rule.time(), "v_C T_C Δt_n");
        var flight = new FlightConsequences(points.centre(), transfer);
        var members = new FamilyConsequences(points.centre(), transfer, solution.kind());
        found.showing(members)
                .showing((result, value) -> Optional.ofNullable(
                        switch (result) {
                            case "simpsonSum" -> flight.flownFor(transfer.orbit(), rule.time() * value / rule.sum());
                            case "simpsonIntegral" ->
                                flight.flownFor(transfer.orbit(), rule.time() * value / rule.integral());
                            case "simpsonTime" -> flight.flownFor(transfer.orbit(), value);
                            case "fastestTime" -> members.priced(value, budget);
                            default -> null;
                        }));
        if (budget > 0) {
            family.departureImpulse().within(budget).stream()
                    .findFirst()
                    .ifPresent(window ->
                            found.put("fastestTime", TIME, window.fastest().time(), ""));
        }
        return found;
    }
}
