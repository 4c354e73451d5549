package orbitlab.course.learn;

import static orbitlab.course.learn.Scene.UNITS;
import static orbitlab.course.learn.Scene.USUAL;
import static orbitlab.course.learn.Scene.say;

import java.util.List;
import orbitlab.kit.diagrams.EccentricityMap;
import orbitlab.kit.diagrams.VelocityMap;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** The figures of "Three kinds of best". */
final class BestChapter {
    /** How near to a special orbit's p counts as finding it, in km. */
    private static final double FOUND = 80;

    private BestChapter() {}

    static List<LiveFigure> liveFigures(Controls controls) {
        return List.of(roundest(controls), circles(controls), velocities(controls));
    }

    private static LiveFigure roundest(Controls controls) {
        Control p = controls.halfWidth("p", 8000, 15_000, 14_000);
        Transfer flight = USUAL.member(p.value());
        boolean found = near(p, USUAL.family().minimumEccentricity());
        Figure map = EccentricityMap.line(USUAL.family(), 1.2)
                .add(EccentricityMap.arrow(flight.orbit(), found ? MarkStyle.ROUNDEST : MarkStyle.OWN, ""));
        return LiveFigure.of(
                "roundest",
                List.of(p),
                say(
                        found ? "roundest.found" : "roundest.status",
                        Figures.exactly(flight.orbit().e(), 3)),
                found,
                map,
                USUAL.withHalfWidth(flight));
    }

    private static LiveFigure circles(Controls controls) {
        Control a = controls.slider("a", Unit.KM, 10_500, 13_500, 50, 12_500);
        double least = USUAL.family().minimumEnergy().orbit().a().orElseThrow();
        boolean touching = Math.abs(a.value() - least) < 1;
        Figure figure = Scene.DIAGRAMS.twoCircles(USUAL.family(), a.value(), new Box(-15_000, 20_000, -9000, 19_000));
        return LiveFigure.of(
                "circles",
                List.of(a),
                say(touching ? "circles.touch" : a.value() > least ? "circles.cross" : "circles.apart"),
                touching,
                figure);
    }

    private static LiveFigure velocities(Controls controls) {
        OrbitFamily family = USUAL.family();
        Transfer slowest = family.minimumEnergy();
        Transfer cheapest = family.departureImpulse().minimum().orElseThrow();
        Control p = controls.halfWidth("start", 7500, 15_000, 9650);
        Transfer flight = USUAL.member(p.value());
        Figure map = VelocityMap.blank("diagrams.burn-triangle", UNITS, List.of(new Point(9.5, 4), new Point(0, -1.5)));
        map.add(VelocityMap.curve(family))
                .add(Mark.dot(MarkStyle.LEAST_ENERGY, VelocityMap.place(slowest.orbit()))
                        .named(say("velocities.slowest-key")))
                .add(Mark.dot(MarkStyle.LEAST_DV, VelocityMap.place(cheapest.orbit()))
                        .named(say("velocities.cheapest-key")))
                .add(VelocityMap.triangle(flight.orbit(), MarkStyle.OWN, map.view()));
        Message status = say("velocities.status", UNITS.speed(flight.orbit().speed()), UNITS.speed(flight.dv1()));
        Message remark = near(p, slowest)
                ? say("velocities.slowest")
                : near(p, cheapest) ? say("velocities.cheapest") : Message.EMPTY;
        return LiveFigure.of(
                "velocities",
                List.of(p),
                status.then(remark),
                near(p, cheapest),
                map,
                USUAL.showing(Scene.map(-16, 15, -9, 19), flight));
    }

    private static boolean near(Control p, Transfer special) {
        return Math.abs(p.value() - special.orbit().p()) < FOUND;
    }
}
