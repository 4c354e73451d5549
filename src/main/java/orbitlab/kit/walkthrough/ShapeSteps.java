package orbitlab.kit.walkthrough;

import java.util.function.Supplier;
import orbitlab.kit.diagrams.EccentricityMap;
import orbitlab.kit.diagrams.SpaceDiagrams;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.problem.Centre;
import orbitlab.mechanics.Conic;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The steps "periapsis" and "shape", which find θ₀, e and the orbit's size. They need r₁ and p to be known. */
public final class ShapeSteps {
    private ShapeSteps() {}

    /** The step that prints the orbit equation and says what p, e and θ₀ are. */
    public static void orbitEquation(Working working, Supplier<Figure> example) {
        working.step("orbit-equation", "kit/walkthrough/shape :: orbit-equation")
                .showing(example);
    }

    /** By (12) and (13), from r₂ and Δθ, which must not be 180°. */
    public static void fromTwoPoints(Working working, Centre centre, Orbit orbit, Endpoints ends) {
        Unit length = working.length();
        var area = new Unit(length.symbol() + "²", Dimension.NUMBER, length.size() * length.size());
        double scale = ends.r1() * ends.r2();
        Step step =
                working.step("periapsis", "kit/walkthrough/shape :: periapsis").fact("number", 12);
        step.derive("N", "(r₁*(p - r₂) - r₂*(p - r₁)*cos(Δθ))/sin(Δθ)", scale * ey(orbit), area)
                .numbered(12);
        step.derive("D", "r₂*(p - r₁)", scale * ex(orbit), area).numbered(12);
        quadrant(step, orbit);
        // The first form of (13) is 0/0 where p = r₁.
        boolean firstForm =
                orbit.e() > 0 && Math.abs(Degrees.cos(orbit.periapsisAngle().orElseThrow())) > 0.02;
        String e = firstForm
                ? "(p/r₁ - 1)/cos(θ₀)"
                : "sqrt((p/r₁ - p/r₂)^2/(2*(1 - cos(Δθ))) + (p/r₁ + p/r₂ - 2)^2/(2*(1 + cos(Δθ))))";
        shape(working, centre, orbit, e, 13).fact("form", firstForm ? "first" : "second");
    }

    /** By (8), from c_θ and c_r. */
    public static void fromVelocity(Working working, Centre centre, Orbit orbit) {
        Step step =
                working.step("periapsis", "kit/walkthrough/shape :: periapsis").fact("number", 8);
        step.derive("N", "-c_r*c_θ", ey(orbit), Unit.ONE).numbered(8);
        step.derive("D", "c_θ^2 - 1", ex(orbit), Unit.ONE).numbered(8);
        quadrant(step, orbit);
        String e = orbit.e() < 1e-3 ? "sqrt(N^2 + D^2)" : "sqrt(1 + c_θ^2*(c_θ^2 + c_r^2 - 2))";
        shape(working, centre, orbit, e, 8).fact("form", "velocity");
    }

    private static void quadrant(Step step, Orbit orbit) {
        double n = ey(orbit);
        double d = ex(orbit);
        step.fact("n", sign(n)).fact("d", sign(d)).showing(() -> EccentricityMap.quadrant(orbit));
        if (orbit.e() == 0) {
            step.fact("quadrant", "circle");
            return;
        }
        double angle = Degrees.direction(d, n);
        step.fact("angle", Units.direction(angle));
        if (n == 0 || d == 0) {
            step.fact("quadrant", "axis").derive("θ₀", Math.round(angle) + "°", angle, Unit.DEGREE);
            return;
        }
        step.fact("quadrant", d > 0 ? (n > 0 ? "first" : "fourth") : (n > 0 ? "second" : "third"));
        step.derive("α", "arctan(N/D)", Math.toDegrees(Math.atan(n / d)), Unit.DEGREE);
        step.derive("θ₀", d < 0 ? "α + 180°" : n < 0 ? "α + 360°" : "α", angle, Unit.DEGREE)
                .apartFrom(360);
    }

    private static Step shape(Working working, Centre centre, Orbit orbit, String eFormula, int number) {
        Unit length = working.length();
        Step step = working.step("shape", "kit/walkthrough/shape :: shape")
                .fact("kind", Slug.of(orbit.kind()))
                .showing(() -> new SpaceDiagrams(centre, working.units()).size(orbit));
        step.derive("e", eFormula, orbit.e(), Unit.ONE).numbered(number).apartFrom(1);
        if (orbit.kind() != Conic.PARABOLA) {
            step.derive("a", "p/(1 - e^2)", orbit.a().orElseThrow(), length).numbered(3);
        }
        if (orbit.kind() != Conic.CIRCLE) {
            step.derive("r_min", "p/(1 + e)", orbit.periapsis(), length).numbered(1);
        }
        if (orbit.kind() == Conic.ELLIPSE) {
            step.derive("r_max", "a*(1 + e)", orbit.apoapsis().orElseThrow(), length);
        }
        return step;
    }

    private static double ex(Orbit orbit) {
        return orbit.e() == 0 ? 0 : Working.clean(orbit.ex(), Math.min(1, 1e3 * orbit.e()));
    }

    private static double ey(Orbit orbit) {
        return orbit.e() == 0 ? 0 : Working.clean(orbit.ey(), Math.min(orbit.ct(), 1e3 * orbit.e()));
    }

    private static Message sign(double value) {
        return Message.of(
                value == 0 ? "walkthrough.zero" : value > 0 ? "walkthrough.positive" : "walkthrough.negative");
    }
}
