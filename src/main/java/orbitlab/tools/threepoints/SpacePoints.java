package orbitlab.tools.threepoints;

import java.util.List;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.PlaneFit;
import orbitlab.kit.problem.VectorField;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.OrbitPlane;
import orbitlab.mechanics.Transfer;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.units.Dimension;
import orbitlab.units.QuantityReader;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;
import orbitlab.units.VectorReader;

/** Three position vectors, brought into their common plane: Gibbs's problem. */
record SpacePoints(PlaneFit fit) {
    /** Positions that are rounded to four figures can be this many degrees out of their plane. */
    private static final double ROUNDING = 0.05;

    private static final List<String> FIELDS = List.of("r1", "r2", "r3");

    /** Whether the first field holds a vector. If it could also be one number, as "7,100,200" could, it is a vector only with no angles. */
    static boolean areTyped(Query query) {
        String text = query.get("r1");
        try {
            QuantityReader.read(text, Dimension.LENGTH, Units.METRIC);
            return !query.has("angle2") && !query.has("angle3") && isVector(text);
        } catch (Unreadable notOneLength) {
            return isVector(text) || text.matches("\\s*\\[.*|.*;.*");
        }
    }

    private static boolean isVector(String text) {
        try {
            return !VectorReader.read(text, Units.METRIC).isEmpty();
        } catch (Unreadable notThreeLengths) {
            return false;
        }
    }

    static SpacePoints read(Form form, Centre centre) {
        FIELDS.forEach(name -> form.caption(
                name,
                new Form.Caption(Message.of("threepoints.position." + name), Message.of("threepoints.components"), 0)));
        List<Vector3> positions = FIELDS.stream()
                .flatMap(name -> form.attempt(() -> VectorField.read(form, name, centre)).stream())
                .toList();
        form.check();
        var fit = PlaneFit.of(positions);
        double tilt = fit.tilt(fit.worst());
        if (tilt > ROUNDING) {
            form.warn(new Notice(
                    "not-coplanar",
                    Message.of(
                            "threepoints.not-coplanar",
                            Unit.DEGREE.format(tilt, 3),
                            form.units().length(fit.offset(fit.worst())))));
        }
        return new SpacePoints(fit);
    }

    /** The plane, with θ = 0 at point 1. */
    OrbitPlane plane() {
        return new OrbitPlane(
                fit.plane().inSpace(Degrees.cos(fit.angle(0)), Degrees.sin(fit.angle(0))),
                fit.plane().normal());
    }

    /** @param number from 1 to 3, as for the angle */
    double radius(int number) {
        return fit.positions().get(number - 1).length();
    }

    double angle(int number) {
        return Degrees.normalise(fit.angle(number - 1) - fit.angle(0));
    }

    /** A query with these points as distances and angles. */
    Query flattened(Query query, Unit length) {
        Query flat = query.without("measure");
        for (int number = 1; number <= 3; number++) {
            flat = flat.with("r" + number, length.typed(radius(number), 12));
            flat = number == 1 ? flat : flat.with("angle" + number, Unit.DEGREE.typed(angle(number), 12));
        }
        return flat;
    }

    /** @param sense 1 for a flight that is anticlockwise in the plane, and −1 for the mirror image of one */
    Vector3 secondVelocity(Transfer toSecond, int sense) {
        double cos = Degrees.cos(angle(2));
        double sin = Degrees.sin(angle(2));
        double sideways = sense * toSecond.vt2();
        return plane().inSpace(toSecond.vr2() * cos - sideways * sin, toSecond.vr2() * sin + sideways * cos);
    }
}
