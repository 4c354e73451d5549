package orbitlab.tools.fit;

import java.util.List;
import orbitlab.kit.walkthrough.ShapeSteps;
import orbitlab.kit.walkthrough.Step;
import orbitlab.kit.walkthrough.Working;
import orbitlab.mechanics.ConicFit;
import orbitlab.mechanics.ElementErrors;
import orbitlab.mechanics.Observation;
import orbitlab.mechanics.Sigmas;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The walkthrough of a fit. Its steps are line, elements, residual, quality and errors. */
final class FitSteps {
    /** A residual below this share of its distance is beyond a calculator, and is not worked through. */
    private static final double EXACT = 1e-10;

    private final Fitting fitting;
    private final ConicFit fit;
    private final Working working;
    private final FitFigures figures;
    private final FitDiagrams diagrams;
    private final Unit length;
    private final Unit inverse;

    private FitSteps(Fitting fitting) {
        this.fitting = fitting;
        fit = fitting.fit();
        figures = new FitFigures(fitting);
        diagrams = new FitDiagrams(fitting);
        working = new Working(fitting.units());
        length = working.length();
        inverse = new Unit(length.symbol() + "⁻¹", Dimension.NUMBER, 1 / length.size());
    }

    static List<Step> of(Fitting fitting) {
        var steps = new FitSteps(fitting);
        steps.line();
        steps.elements();
        if (fitting.fit().freedom() > 0) {
            steps.residual();
            steps.quality();
        }
        fitting.errors().ifPresent(steps::errors);
        return steps.working.steps();
    }

    private Step step(String id) {
        return working.step(id, "tools/fit/steps :: " + id)
                .fact("weighted", fitting.table().weighted());
    }

    private void line() {
        ShapeSteps.orbitEquation(working, () -> figures.orbit().named("diagram", Message.of("fit.step.equation")));
        working.given("A", 1 / fit.p(), inverse)
                .given("B", fit.ex() / fit.p(), inverse)
                .given("C", fit.ey() / fit.p(), inverse);
        step("line")
                .fact("count", Unit.ONE.format(fitting.observations().size(), 9))
                .announce("A")
                .announce("B")
                .announce("C")
                .showing(diagrams::wave);
    }

    private void elements() {
        Step step = step("elements").fact("kind", Slug.of(fit.kind())).showing(diagrams::arrow);
        step.derive("p", "1/A", fit.p(), length);
        step.derive("e", "sqrt(B^2 + C^2)/A", fit.e(), Unit.ONE).apartFrom(1);
        fit.periapsisAngle().ifPresent(angle -> {
            String formula;
            if (fit.ex() == 0 || fit.ey() == 0) {
                formula = Math.round(angle) + "°";
            } else {
                formula = "arctan(C/B)" + (fit.ex() < 0 ? " + 180°" : fit.ey() < 0 ? " + 360°" : "");
            }
            step.fact("angle", Units.direction(angle))
                    .derive("θ₀", formula, angle, Unit.DEGREE)
                    .apartFrom(360);
        });
    }

    private void residual() {
        int worst = fitting.worstFirst().get(0);
        Observation it = fitting.observations().get(worst);
        double residual = fitting.residual(worst);
        if (Math.abs(residual) < EXACT * it.r()) {
            return;
        }
        working.given("r", it.r(), length).given("θ", it.angle(), Unit.DEGREE).given("σ", it.sigma(), length);
        Step step = step("residual").fact("row", fitting.table().row(worst)).showing(() -> diagrams.miss(worst));
        step.derive("r_f", fit.e() == 0 ? "p" : "p/(1 + e*cos(θ - θ₀))", it.r() - residual, length)
                .numbered(1);
        step.derive("d", "r - r_f", residual, length).alsoIn(fitting.units().suited(Dimension.LENGTH, residual));
        if (fitting.table().weighted()) {
            step.derive("z", "d/σ", residual / it.sigma(), Unit.ONE);
        }
    }

    private void quality() {
        working.given("N", fitting.observations().size(), Unit.ONE);
        Step step =
                step("quality").showing(() -> figures.residuals().named("diagram", Message.of("fit.step.residuals")));
        if (fitting.table().weighted()) {
            working.given("S", fit.chiSquare(), Unit.ONE);
            double chance = fit.plausibility();
            step.announce("S")
                    .fact(
                            "verdict",
                            chance < Fitting.IMPLAUSIBLE ? "poor" : chance > 1 - Fitting.IMPLAUSIBLE ? "close" : "fair")
                    .derive("Q", "S/(N - 3)", fit.chiSquare() / fit.freedom(), Unit.ONE);
        } else {
            var area = new Unit(length.symbol() + "²", Dimension.NUMBER, length.size() * length.size());
            working.given("S", fit.chiSquare(), area);
            step.announce("S").fact("verdict", "unweighted").derive("σ", "sqrt(S/(N - 3))", fitting.scale(), length);
        }
    }

    private void errors(ElementErrors errors) {
        Sigmas sigmas = errors.sigmas();
        double ofInverse = sigmas.p() / (fit.p() * fit.p());
        working.given("σ_A", ofInverse, inverse).given("w", errors.sideways(), Unit.ONE);
        Step step = step("errors")
                .fact("circle", fit.e() == 0)
                .announce("σ_A")
                .fact("along", Figures.result(sigmas.e()))
                .announce("w")
                .showing(() -> figures.eccentricity()
                        .map(it -> it.named("diagram", Message.of("fit.step.errors")))
                        .orElseGet(diagrams::arrow));
        step.derive("σ_p", "p^2*σ_A", sigmas.p(), length);
        sigmas.periapsisAngle().ifPresent(angle -> step.derive("σ_θ", "(180°/π)*(w/e)", angle, Unit.DEGREE));
    }
}
