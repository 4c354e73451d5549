package orbitlab.tools.launchvelocity;

import java.util.List;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Examples;
import orbitlab.kit.problem.FreeFlight;
import orbitlab.mechanics.Orbit;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.QuantityReader;
import orbitlab.units.Unit;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;

/** A velocity at (r₁, 0), as read from a form, and the orbit that it starts. */
record Launch(Centre centre, double ct, double cr, Orbit orbit, Units units) {
    private static final double SLOWEST = 1e-6;
    private static final double FASTEST = 1000;

    static Form form(Query query) {
        Query example = Query.parse("ct=1.15&cr=0.25").with("r1", Examples.radius(query, 3));
        Query blank = example.only("r1").with("cr", "0");
        // A link that gives only c_θ means a level launch; a field that was emptied is still refused.
        Query filled = query.mentions("ct", "cr") ? query : query.withDefaults(example.without("r1"));
        for (String name : List.of("r1", "cr")) {
            filled = filled.mentions(name) ? filled : filled.with(name, blank.get(name));
        }
        return new Form("launchvelocity", "/launch-velocity", filled);
    }

    static Launch read(Form form) {
        Centre centre = Centre.read(form);
        double r1 = centre.readRadius(form, "r1");
        double circular = Math.sqrt(centre.gm() / r1);
        double ct = readSideways(form, circular);
        double cr = ratio(form, "cr", circular, -FASTEST);
        form.check();
        Orbit orbit = Orbit.launched(centre.gm(), r1, cr * circular, ct * circular);
        var launch = new Launch(centre, ct, cr, orbit, form.units());
        launch.flight()
                .impact()
                .ifPresent(time -> form.warn(new Notice(
                        "hits-body",
                        Message.of(
                                "launchvelocity.hits-body",
                                centre.noun(),
                                form.units().time(time)))));
        return launch;
    }

    FreeFlight flight() {
        return new FreeFlight(centre, orbit);
    }

    double escapeSpeed() {
        return Math.sqrt(2) * orbit.circularSpeed();
    }

    /** A part of the velocity in units of v_C. It may be typed as a real speed, with its unit. */
    private static double ratio(Form form, String name, double circular, double least) {
        return isSpeed(form, name)
                ? asRatio(
                        form, name, form.between(name, Dimension.SPEED, least * circular, FASTEST * circular), circular)
                : form.between(name, Dimension.NUMBER, least, FASTEST);
    }

    private static double asRatio(Form form, String name, double speed, double circular) {
        if (Double.isFinite(speed / circular)) {
            form.understand(name, Message.literal("= " + Figures.atMost(speed / circular, 6) + " v_C"));
        }
        return speed / circular;
    }

    private static boolean isSpeed(Form form, String name) {
        try {
            return !QuantityReader.read(form.text(name), Dimension.SPEED, form.units())
                    .bare();
        } catch (Unreadable notASpeed) {
            return false;
        }
    }

    private static double readSideways(Form form, double circular) {
        double ct = isSpeed(form, "ct")
                ? form.quantity("ct", Dimension.SPEED) / circular
                : form.quantity("ct", Dimension.NUMBER);
        if (ct == 0) {
            var some = new Link(Message.of("problem.try", "0.1"), form.with("ct", "0.1"));
            form.refuse(Refusal.impossible("ct", Message.of("launchvelocity.radial"), some));
        } else if (ct < 0) {
            String size = Unit.ONE.typed(-ct, 12);
            var mirror = new Link(Message.of("web.use", size), form.with("ct", size));
            form.refuse(Refusal.invalid("ct", Message.of("launchvelocity.backwards"), mirror));
        }
        return ratio(form, "ct", circular, SLOWEST);
    }
}
