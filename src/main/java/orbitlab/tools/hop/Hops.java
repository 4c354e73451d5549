package orbitlab.tools.hop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.problem.SurfaceBody;
import orbitlab.mechanics.Ground;
import orbitlab.mechanics.Hop;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The hops over one range, as read from a form: the one with the least speed, and those with the student's. */
record Hops(SurfaceBody world, Hop least, Optional<Hop> high, Optional<Hop> low) {
    /** The shortest range, in km. */
    static final double SHORTEST = 1e-4;

    /** A speed this near a limit, as a share of it, is that limit written to five figures. */
    private static final double ROUNDED = 1e-5;

    private static final Units UNITS = Units.METRIC;

    /** The range may also come as the explorer's "angle", whose bare number is in degrees. */
    static Form form(Query query) {
        String angle = query.has("angle") ? query.get("angle") : "60";
        boolean bare = angle.chars().noneMatch(c -> c == '°' || (Character.isLetter(c) && c != 'e' && c != 'E'));
        Query filled = query.mentions("range") ? query : query.with("range", bare ? angle + "°" : angle);
        return new Form("hop", "/hop", filled.without("angle"));
    }

    /** Throws unless the range is valid, and only notes a refusal of the speed. */
    static Hops read(Form form) {
        SurfaceBody world = form.choice("body", SurfaceBody.EARTH);
        Ground ground = world.ground();
        double sweep = readSweep(form, ground);
        double typed = form.query().has("speed") ? form.positive("speed", Dimension.SPEED) : Double.NaN;
        form.check("body", "range");
        Hop least = Hop.least(ground, sweep);
        if (sweep == 180) {
            form.warn(new Notice("grazing", Message.of("hop.grazing")));
        }
        double speed = typed > least.speed() * (1 - ROUNDED) ? Math.max(typed, least.speed()) : typed;
        var blank = new Link(Message.of("hop.use-least"), form.with("speed", ""));
        if (speed < least.speed()) {
            String needed = UNITS.suited(Dimension.SPEED, least.speed()).format(least.speed(), 6);
            String reach = UNITS.length(ground.distance(Hop.farthest(ground, speed)));
            form.refuse(Refusal.impossible("speed", Message.of("hop.too-slow", needed, reach), blank));
        } else if (speed > ground.escapeSpeed() * (1 - 1e-9)) {
            String escape = UNITS.speed(ground.escapeSpeed());
            form.refuse(Refusal.impossible(
                    "speed", Message.of("hop.escapes", world.body().noun(), escape), blank));
        }
        if (Double.isNaN(speed) || form.refusal("speed") != null) {
            return new Hops(world, least, Optional.empty(), Optional.empty());
        }
        var hops = new Hops(world, least, Hop.high(ground, sweep, speed), Hop.low(ground, sweep, speed));
        if (hops.low.isEmpty()) {
            form.warn(new Notice("no-low-arc", Message.of("hop.no-low-arc", UNITS.speed(ground.circularSpeed()))));
        }
        return hops;
    }

    Ground ground() {
        return least.ground();
    }

    double range() {
        return ground().distance(least.sweep());
    }

    /** A hop with the name of its message, and its style. */
    record Arc(String name, MarkStyle style, Hop hop) {
        Message title() {
            return Message.of("hop.arc." + name);
        }
    }

    /** The hop of least speed, then the high and low arcs as far as they exist. */
    List<Arc> arcs() {
        List<Arc> arcs = new ArrayList<>(List.of(new Arc("least", MarkStyle.LEAST_ENERGY, least)));
        high.ifPresent(hop -> arcs.add(new Arc("high", MarkStyle.OWN, hop)));
        low.ifPresent(hop -> arcs.add(new Arc("low", MarkStyle.THIRD, hop)));
        return arcs;
    }

    /** The range, as a distance along the ground or as an angle at the centre. */
    private static double readSweep(Form form, Ground ground) {
        String text = form.query().word("range");
        boolean radians = text.contains("π") || text.contains("pi");
        boolean angle = reads(form, Dimension.ANGLE) && (radians || !reads(form, Dimension.LENGTH));
        double value = form.quantity("range", angle ? Dimension.ANGLE : Dimension.LENGTH);
        double sweep = angle ? value : ground.sweep(value);
        if (sweep > 180) {
            double rest = Math.abs(Math.IEEEremainder(sweep, 360));
            String other = Unit.DEGREE.typed(rest < ground.sweep(SHORTEST) ? 180 : rest, 4);
            form.refuse(Refusal.invalid(
                    "range",
                    Message.of("hop.too-far", Unit.KM.format(Math.floor(ground.distance(180)), 6)),
                    new Link(Message.of("problem.try", other), form.with("range", other))));
        } else if (sweep < ground.sweep(SHORTEST) * (1 - ROUNDED)) {
            form.refuse(Refusal.invalid("range", Message.of("hop.too-near")));
        }
        return sweep;
    }

    private static boolean reads(Form form, Dimension dimension) {
        return !Double.isNaN(new Form("hop", form.path(), form.query()).quantity("range", dimension));
    }
}
