package orbitlab.kit.walkthrough;

import java.util.Optional;
import orbitlab.kit.diagrams.EccentricityMap;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.FamilyParameter;
import orbitlab.kit.problem.Solution;
import orbitlab.mechanics.Conic;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.units.Unit;

/** The step that picks one orbit. It leaves p known and sometimes c_θ and c_r too. Where that takes a search, the search comes first, and this step takes up its last trial. */
final class ChoiceStep {
    /** Equation (11), solved for c_θ in the form that stays finite at 180°. */
    private static final String CT_FROM_CR =
            "2*(1 - cos(Δθ))/(c_r*sin(Δθ) %s sqrt(c_r^2*sin(Δθ)^2 + 4*(r₁/r₂ - cos(Δθ))*(1 - cos(Δθ))))";

    private final Working working;
    private final Solution solution;
    private final Orbit orbit;
    private final boolean opposite;
    private final boolean byCr;
    private final Step step;

    private ChoiceStep(Working working, Solution solution) {
        this.working = working;
        this.solution = solution;
        orbit = solution.transfer().orbit();
        opposite = solution.points().ends().way() == Endpoints.Way.OPPOSITE;
        byCr = findsVelocity(solution);
        step = working.step(
                        isSearched(solution) ? "trial" : "choice", "kit/walkthrough/choice :: " + fragment(solution))
                .showing(this::figure);
    }

    static void add(Working working, Solution solution) {
        Optional<Step> search =
                Optional.of(solution).filter(ChoiceStep::isSearched).map(it -> addSearch(working, it));
        new ChoiceStep(working, solution).write();
        search.ifPresent(step -> describe(step, working, solution));
    }

    /**
     * Whether this step ends with c_θ and c_r, for the later ones to start from. Equations (12) and (18) get c_r from p
     * as a difference, which cancels next to 180° and wherever c_r is nearly zero.
     */
    static boolean findsVelocity(Solution solution) {
        Orbit orbit = solution.transfer().orbit();
        boolean closedForm = solution.kind() == Case.MIN_ENERGY || solution.kind() == Case.MIN_ECCENTRICITY;
        return solution.points().label() == FamilyParameter.CR
                || solution.kind() == Case.CR
                || (closedForm && orbit.e() > 0 && Math.abs(orbit.cr()) < 1e-4);
    }

    private static Step addSearch(Working working, Solution solution) {
        var search = new Search(solution, working.length());
        boolean timed = solution.kind() == Case.TIME;
        return working.step("choice", "kit/walkthrough/choice :: " + (timed ? "by-time" : "cheapest"))
                .fact("table", timed ? search.forTime() : search.forLeastImpulse())
                .fact("unlisted", search.unlisted())
                .fact("steppedOut", search.steppedOut())
                .fact("longPeriod", solution.all().indexOf(solution.transfer()) > 0)
                .showing(search::figure);
    }

    private static boolean isSearched(Solution solution) {
        return fragment(solution).equals("trial");
    }

    private static String fragment(Solution solution) {
        Case kind = solution.kind();
        boolean cheapest = kind == Case.MIN_DV || kind == Case.MIN_TOTAL_DV;
        if (cheapest && solution.transfer().orbit().kind() == Conic.CIRCLE) {
            return "stay";
        }
        if (solution.points().ends().way() == Endpoints.Way.OPPOSITE
                && Case.SPECIAL.contains(kind)
                && kind != Case.PARABOLA) {
            return "tangent";
        }
        return cheapest || kind == Case.TIME ? "trial" : "by-" + kind.slug();
    }

    /** Gives a step what the prose of the choice branches on, and the value that picks the orbit. */
    private static void describe(Step step, Working working, Solution solution) {
        Transfer transfer = solution.transfer();
        step.fact("case", solution.kind().slug())
                .fact("label", solution.points().label().symbol())
                .fact("opposite", transfer.ends().way() == Endpoints.Way.OPPOSITE)
                .fact("byCr", findsVelocity(solution))
                .fact("hohmann", transfer.hohmann())
                .fact("revs", transfer.revs())
                .fact("long", transfer.ends().way() == Endpoints.Way.LONG)
                .fact("time", working.units().time(transfer.time()))
                .announce("p");
        if (findsVelocity(solution)) {
            step.announce("c_r");
        }
    }

    private Figure figure() {
        var diagrams = new SpaceDiagrams(solution.points());
        OrbitFamily family = solution.points().family();
        return switch (fragment(solution)) {
            case "by-min-eccentricity" -> EccentricityMap.member(family, orbit);
            case "by-min-energy" -> diagrams.touchingCircles(family);
            default -> diagrams.flight(solution.transfer());
        };
    }

    private void write() {
        switch (fragment(solution)) {
            case "stay", "tangent" -> known();
            case "by-min-eccentricity" ->
                fromP("r₁*r₂*(r₁ + r₂)*(1 - cos(Δθ))/d^2", 15, "(r₂ - r₁)*r₂*sin(Δθ)/(c_θ*d^2)");
            case "by-min-energy" -> fromP("(d^2 - (r₁ - r₂)^2)/(2*d)", 16, "c_θ*r₂*sin(Δθ)/(d + r₁ - r₂*cos(Δθ))");
            case "by-parabola" -> {
                known();
                velocityRatios(orbit.cr() < 0 ? "-sqrt(2 - c_θ^2)" : "sqrt(2 - c_θ^2)");
            }
            case "by-p" -> {
                known();
                velocityRatios("((c_θ^2 - 1)*cos(Δθ) + 1 - r₁/r₂*c_θ^2)/(c_θ*sin(Δθ))");
            }
            case "by-cr" -> fromCr();
            default -> tried();
        }
        describe(step, working, solution);
    }

    private void tried() {
        if (byCr) {
            fromCr();
        } else {
            known();
        }
    }

    private void known() {
        working.given("p", orbit.p(), working.length())
                .given("c_θ", orbit.ct(), Unit.ONE)
                .given("c_r", cr(), Unit.ONE);
    }

    private void fromP(String formula, int number, String crFormula) {
        step.derive("p", formula, orbit.p(), working.length()).numbered(number);
        velocityRatios(crFormula);
    }

    private void velocityRatios(String crFormula) {
        if (byCr) {
            if (!opposite) {
                step.derive("c_θ", "sqrt(p/r₁)", orbit.ct(), Unit.ONE).numbered(8);
            }
            step.derive("c_r", crFormula, cr(), Unit.ONE);
        }
    }

    private void fromCr() {
        known();
        step.announce("c_r");
        if (!opposite) {
            Endpoints ends = solution.points().ends();
            double sin = Degrees.sin(ends.sweep());
            double cos = Degrees.cos(ends.sweep());
            boolean firstRoot = 2 * (1 - cos) / orbit.ct() >= orbit.cr() * sin;
            step.derive("c_θ", CT_FROM_CR.formatted(firstRoot ? "+" : "-"), orbit.ct(), Unit.ONE)
                    .numbered(11);
            step.derive("p", "r₁*c_θ^2", orbit.p(), working.length()).numbered(8);
        }
    }

    private double cr() {
        return Working.clean(orbit.cr(), 1);
    }
}
