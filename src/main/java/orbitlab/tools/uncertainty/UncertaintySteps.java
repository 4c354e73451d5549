package orbitlab.tools.uncertainty;

import java.util.List;
import java.util.stream.IntStream;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.problem.Body;
import orbitlab.kit.walkthrough.ShapeSteps;
import orbitlab.kit.walkthrough.Step;
import orbitlab.kit.walkthrough.Working;
import orbitlab.mechanics.Chance;
import orbitlab.mechanics.ElementErrors;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.ErrorEllipse;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Shifts;
import orbitlab.mechanics.Sightings;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The walkthrough of a prediction. Its steps are best, rough, elements, ellipse, sampling and impact. */
final class UncertaintySteps {
    private static final String SUBSCRIPTS = "₁₂₃₄";

    private final Prediction prediction;
    private final Working working;
    private final UncertaintyDiagrams diagrams;
    private final Units base;
    private final Unit length;

    private UncertaintySteps(Prediction prediction) {
        this.prediction = prediction;
        base = prediction.centre().body() == Body.CANONICAL ? Units.CANONICAL : Units.METRIC;
        working = new Working(base);
        diagrams = new UncertaintyDiagrams(prediction);
        length = working.length();
    }

    static List<Step> of(Prediction prediction, Query query) {
        var steps = new UncertaintySteps(prediction);
        steps.best(query);
        steps.rough();
        steps.elements();
        steps.ellipse();
        steps.sampling();
        prediction.impact().ifPresent(steps::impact);
        return steps.working.steps();
    }

    private Step step(String id) {
        return working.step(id, "tools/uncertainty/steps :: " + id);
    }

    private void best(Query query) {
        Orbit orbit = prediction.orbit();
        var space = new SpaceDiagrams(prediction.centre(), prediction.units());
        ShapeSteps.orbitEquation(working, () -> space.elements(orbit));
        Endpoints ends = prediction.best().ends();
        working.given("GM", orbit.gm(), base.unit(Dimension.GM))
                .given("r₁", orbit.r(), length)
                .given("v_r", Working.clean(orbit.vr(), orbit.vt()), working.speed())
                .given("v_θ", orbit.vt(), working.speed());
        Query explorer = query.only("body", "mu", "bodyRadius", "measure", "r1", "r2", "angle", "time", "view");
        if (prediction.best().time() != prediction.typedTime()) {
            explorer = explorer.with("r2", length.typed(ends.r2(), 12))
                    .with("angle", Unit.DEGREE.typed(ends.sweep(), 12))
                    .with("time", query.get("arc"));
        }
        Step step = step("best")
                .fact("explorer", explorer.on("/explore"))
                .fact("r2", prediction.units().length(ends.r2()))
                .fact("sweep", Units.sweep(ends.sweep()))
                .fact("time", prediction.units().time(prediction.best().time()))
                .announce("v_r")
                .announce("v_θ")
                .showing(() -> space.flight(prediction.best()));
        step.derive("p", "(r₁*v_θ)^2/GM", orbit.p(), length).numbered(3);
        step.derive("e", "sqrt((p/r₁ - 1)^2 + (r₁*v_θ*v_r/GM)^2)", orbit.e(), Unit.ONE)
                .numbered(8)
                .apartFrom(1);
    }

    private void rough() {
        double sigma = prediction.sightings().sigma();
        double time = prediction.best().time();
        working.given("σ", sigma, length).given("Δt", time, base.unit(Dimension.TIME));
        double speed = Math.sqrt(2) * sigma / time;
        step("rough")
                .showing(diagrams::blurredPoints)
                .derive("σ_v", "sqrt(2)*σ/Δt", speed, working.speed())
                .alsoIn(base.suited(Dimension.SPEED, speed));
    }

    private void elements() {
        ElementErrors errors = prediction.elements();
        Step step = step("elements")
                .showing(diagrams::elementMoves)
                .fact("circle", errors.periapsisAngle().isEmpty())
                .fact("shifts", table("elements", errors.p(), length, errors.eShifts(), Unit.ONE));
        give("δp", errors.p(), length);
        give("δe", errors.eShifts(), Unit.ONE);
        step.derive("σ_p", "sqrt(δp₁^2 + δp₂^2 + δp₃^2 + δp₄^2)", errors.p().sigma(), length);
        step.derive(
                "σ_e", "sqrt(δe₁^2 + δe₂^2 + δe₃^2 + δe₄^2)", errors.eShifts().sigma(), Unit.ONE);
    }

    private void ellipse() {
        Sightings.Forecast forecast = prediction.forecast();
        ErrorEllipse ellipse = forecast.ellipse();
        Shifts x = forecast.x();
        Shifts y = forecast.y();
        var area = new Unit(length.symbol() + "²", Dimension.NUMBER, 1);
        Step step = step("ellipse")
                .showing(diagrams::placeMoves)
                .fact("later", prediction.units().time(prediction.later()))
                .fact("shifts", table("place", x, length, y, length));
        give("δx", x, length);
        give("δy", y, length);
        step.derive("σ_x", "sqrt(δx₁^2 + δx₂^2 + δx₃^2 + δx₄^2)", x.sigma(), length);
        step.derive("σ_y", "sqrt(δy₁^2 + δy₂^2 + δy₃^2 + δy₄^2)", y.sigma(), length);
        step.derive(
                "C",
                "δx₁*δy₁ + δx₂*δy₂ + δx₃*δy₃ + δx₄*δy₄",
                Working.clean(x.covariance(y), x.sigma() * y.sigma()),
                area);
        step.derive("s", "sqrt(σ_x^2 + σ_y^2)", ellipse.spread(), length);
        step.derive("A", "sqrt(s^2/2 + sqrt((σ_x^2 - σ_y^2)^2/4 + C^2))", ellipse.major(), length);
        step.derive("B", "sqrt(s^2 - A^2)", ellipse.minor(), length);
    }

    private void sampling() {
        Chance inside = prediction.scatter().inside();
        working.given("N", inside.draws(), Unit.ONE).given("n", inside.count(), Unit.ONE);
        Step step = step("sampling")
                .showing(() -> new CloudFigures(prediction)
                        .closeUp()
                        .named("diagram", Message.of("uncertainty.step.sampling")))
                .fact("draws", Unit.ONE.format(inside.draws(), 9))
                .fact("inside", Unit.ONE.format(inside.count(), 9))
                .fact("seed", prediction.seed())
                .fact("spread", length.format(prediction.scatter().spread()))
                .fact("parted", prediction.scatter().parted());
        step.derive("f", "n/N", inside.probability(), Unit.ONE);
        step.derive("u", "1/sqrt(2*(N - 1))", 1 / Math.sqrt(2.0 * (inside.draws() - 1)), Unit.ONE);
    }

    private void impact(Chance chance) {
        working.given("k", chance.count(), Unit.ONE);
        Step step = step("impact")
                .showing(diagrams::hits)
                .fact("body", prediction.centre().noun())
                .fact("hits", Unit.ONE.format(chance.count(), 9))
                .fact("unanimous", chance.unanimous())
                .fact("odds", Prediction.odds(chance));
        step.derive("P", "k/N", chance.probability(), Unit.ONE);
        if (chance.unanimous()) {
            step.derive("q", "1 - 0.05^(1/N)", chance.unseen(), Unit.ONE);
        } else {
            step.derive("σ_P", "sqrt(P*(1 - P)/N)", chance.error(), Unit.ONE);
        }
    }

    private void give(String symbol, Shifts shifts, Unit unit) {
        for (int i = 0; i < SUBSCRIPTS.length(); i++) {
            working.given(symbol + SUBSCRIPTS.charAt(i), shift(shifts, i), unit);
        }
    }

    private static double shift(Shifts shifts, int i) {
        return Working.clean(shifts.each().get(i), shifts.sigma());
    }

    private static Table table(String name, Shifts first, Unit firstUnit, Shifts second, Unit secondUnit) {
        return Table.of(
                Message.of("uncertainty.table.shifts." + name),
                IntStream.range(0, SUBSCRIPTS.length())
                        .mapToObj(i -> List.of(
                                Message.of("uncertainty.error." + i),
                                firstUnit.format(shift(first, i)),
                                secondUnit.format(shift(second, i))))
                        .toList());
    }
}
