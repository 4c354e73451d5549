package orbitlab.kit.problem;

import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/**
 * Two valid points round a centre, and so a family of orbits.
 *
 * @param units the units that results are shown in
 */
public record TwoPoints(Centre centre, OrbitFamily family, Units units) {
    /** The greatest ratio of one radius to the other. */
    public static final double WIDEST_RATIO = 1e9;

    /** The nearest that Δθ may be to 0° or 360°. */
    public static final double NARROWEST = 1e-9;

    /** The values of the field "units". */
    public enum Shown {
        PHYSICAL,
        PAPER
    }

    /** Two points whose results are shown in the body's own units. */
    public static TwoPoints of(Centre centre, Endpoints ends) {
        return new TwoPoints(
                centre,
                OrbitFamily.between(centre.gm(), ends),
                centre.body().units().startingAt(centre.gm(), ends.r1()));
    }

    /** Reads the centre, "r1", "r2", "angle" and "units". From then on the form can read the paper's units. */
    public static TwoPoints read(Form form) {
        Centre centre = Centre.read(form);
        double r1 = centre.readRadius(form, "r1");
        if (r1 > 0 && centre.gm() > 0) {
            form.use(form.units().startingAt(centre.gm(), r1));
        }
        double r2 = centre.readRadius(form, "r2");
        double sweep = readSweep(form, r1 == r2);
        if (r2 > r1 * WIDEST_RATIO || r1 > r2 * WIDEST_RATIO) {
            form.refuse(InputWarnings.withUnitCause(Refusal.invalid("r2", Message.of("problem.ratio")), form));
        }
        boolean paper = form.choice("units", Shown.PHYSICAL) == Shown.PAPER;
        form.check("body", "mu", "bodyRadius", "measure", "r1", "r2", "angle");
        var family = OrbitFamily.between(centre.gm(), new Endpoints(r1, r2, sweep));
        return new TwoPoints(centre, family, paper ? form.units().paper() : form.units());
    }

    public Endpoints ends() {
        return family.ends();
    }

    /** The label that tells this family's members apart. */
    public FamilyParameter label() {
        return Math.abs(ends().sweep() - 180) < FamilyParameter.NEXT_TO_OPPOSITE
                ? FamilyParameter.CR
                : FamilyParameter.P;
    }

    private static double readSweep(Form form, boolean equalRadii) {
        double sweep = form.quantity("angle", Dimension.ANGLE);
        if (sweep == 0 || sweep == 360) {
            String nearby = sweep == 0 ? "1°" : "359°";
            form.refuse(Refusal.invalid(
                    "angle",
                    Message.of(
                            equalRadii ? "problem.same-point" : "problem.same-direction",
                            form.label("angle"),
                            Units.sweep(sweep)),
                    new Link(Message.of("problem.try", nearby), form.with("angle", nearby)),
                    new Link(Message.of("problem.phasing"), asLap(form))));
        } else if (sweep < 0 || sweep > 360) {
            double rest = sweep - 360 * Math.floor(sweep / 360);
            Link[] same = rest > 0 && rest < 360
                    ? new Link[] {
                        new Link(
                                Message.of("problem.same-as", Units.sweep(rest)),
                                form.with("angle", Unit.DEGREE.typed(rest, 12)))
                    }
                    : new Link[0];
            form.refuse(Refusal.invalid(
                    "angle", Message.of("problem.angle-range", form.label("angle"), Units.sweep(sweep)), same));
        } else if (sweep < NARROWEST || 360 - sweep < 0.99 * NARROWEST) {
            form.refuse(Refusal.invalid("angle", Message.of("problem.angle-narrow", form.label("angle"))));
        }
        return sweep;
    }

    /** A rendezvous on the circle through point 1, with a target that is a little behind. */
    private static String asLap(Form form) {
        return form.query()
                .only("body", "mu", "bodyRadius", "measure")
                .with("a1", form.text("r1"))
                .with("a2", form.text("r1"))
                .with("anomaly2", "-20")
                .with("revs", "1")
                .on("/rendezvous");
    }

    /** The conic through two points that has a half-width, whether it arrives or not: (11). They must not be opposite. */
    public static Orbit conic(double gm, Endpoints ends, double p) {
        double ex = p / ends.r1() - 1;
        double ey = (p / ends.r2() - 1 - ex * Degrees.cos(ends.sweep())) / Degrees.sin(ends.sweep());
        double h = Math.sqrt(gm * p);
        return Orbit.launched(gm, ends.r1(), -ey * gm / h, h / ends.r1());
    }
}
