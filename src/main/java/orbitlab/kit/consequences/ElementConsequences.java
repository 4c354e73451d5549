package orbitlab.kit.consequences;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Centre;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.State;
import orbitlab.platform.text.Message;
import orbitlab.units.Dimension;

/**
 * The orbit that a wrong size, stretch or direction describes, beside the points that the right one passes through.
 *
 * @param twist θ₀ of the right orbit, in the figure
 * @param numbered whether the points are called point 1, point 2 and so on
 */
public record ElementConsequences(Centre centre, Orbit orbit, double twist, List<Point> points, boolean numbered)
        implements Consequences {
    /** A later point is the one that is spoken of, unless an earlier one is missed by this many times as much. */
    private static final double PREFER_LATER = 5;

    @Override
    public Optional<Consequence> of(String result, double value) {
        double p = orbit.p();
        double e = orbit.e();
        return Optional.ofNullable(
                        switch (result) {
                            case "p" -> conic(value, e, twist);
                            case "e" -> conic(p, value, twist);
                            case "periapsisAngle" -> conic(p, e, value);
                            case "periapsis" -> conic(value * (1 + e), e, twist);
                            case "apoapsis" -> conic(value * (1 - e), e, twist);
                            case "a" -> value * orbit.a().orElse(0) > 0 ? conic(value * (1 - e * e), e, twist) : null;
                            case "period" ->
                                conic(p * Math.pow(value / orbit.period().orElseThrow(), 2.0 / 3), e, twist);
                            default -> null;
                        })
                .map(it -> it.naming(result + ".alone"));
    }

    /** The consequence of an orbit with some elements. */
    public Consequence conic(double p, double e, double direction) {
        Orbit conic = Orbit.withElements(centre.gm(), p, e, 0);
        ToDoubleFunction<Point> radius = point -> p / Math.max(0, 1 + e * Degrees.cos(point.direction() - direction));
        int worst = points.size() - 1;
        for (int i = worst - 1; i >= 0; i--) {
            if (miss(radius, i) > PREFER_LATER * miss(radius, worst)) {
                worst = i;
            }
        }
        Point point = points.get(worst);
        Message name = numbered ? Message.of("consequences.point", worst + 1) : Message.of("consequences.given-point");
        double gap = radius.applyAsDouble(point) - point.length();
        Consequence consequence = Double.isFinite(gap)
                ? Consequence.of(gap < 0 ? "orbit.below" : "orbit.above", name)
                        .by(Dimension.LENGTH, gap, centre.body().units())
                        .missing(Point.polar(point.length() + gap, point.direction()), point)
                : Consequence.of("orbit.never", name);
        return consequence.flying(whole(conic, direction));
    }

    /** One lap, or an open orbit's way in and out. The orbit starts at its periapsis, which lies in a direction. */
    FlownPath whole(Orbit conic, double direction) {
        if (conic.kind().closed()) {
            return FlownPath.from(direction, conic, conic.period().orElseThrow());
        }
        double far = 2
                * Math.max(
                        conic.r(),
                        points.stream().mapToDouble(Point::length).max().orElseThrow());
        State leaving = conic.trajectory().at(conic.trajectory().anomalyAtRadius(far));
        Orbit arriving = Orbit.withElements(centre.gm(), conic.p(), conic.e(), leaving.angle());
        return FlownPath.from(direction - leaving.angle(), arriving, 2 * leaving.time());
    }

    private double miss(ToDoubleFunction<Point> radius, int place) {
        return Math.abs(
                radius.applyAsDouble(points.get(place)) - points.get(place).length());
    }
}
