package orbitlab.kit.problem;

import java.util.List;
import java.util.Map;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;

/**
 * The centre of attraction: a body, with its own GM or another.
 *
 * @param radius 0 for a point
 */
public record Centre(Body body, double gm, double radius) {
    /** Radii are quoted to four figures, so a point this little below the surface is on it. */
    private static final double SURFACE = 1 - 1e-4;

    public static Centre of(Body body) {
        return new Centre(body, body.gm(), body.radius());
    }

    /** Reads the fields "body", "mu" and "bodyRadius", and sets the form's units. GM is NaN if it was refused. */
    public static Centre read(Form form) {
        Query query = form.query();
        Body body = form.choice("body", query.has("mu") ? Body.CUSTOM : Body.EARTH);
        form.use(body.units());
        if (body == Body.CUSTOM && !query.has("mu")) {
            form.refuse(Refusal.invalid("mu", Message.of("problem.mu-missing")));
        }
        double gm = query.has("mu") ? form.positive("mu", Dimension.GM) : body.gm();
        InputWarnings.ofGm(gm, form);
        boolean sized = body == Body.CUSTOM && query.has("bodyRadius");
        double radius = sized ? form.between("bodyRadius", Dimension.LENGTH, 0, Form.LARGEST) : body.radius();
        if (gm > 0 && query.has("mu")) {
            form.use(sized && radius > 0 ? body.units().round(gm, radius, radius) : body.units(gm));
        }
        return new Centre(body, gm, Double.isNaN(radius) ? 0 : radius);
    }

    /** Its name in a sentence. */
    public Message noun() {
        return radius > body.radius() ? Message.of("problem.noun.own") : body.noun();
    }

    /** The body that a query's form should show as chosen. */
    public static String chosen(Query query) {
        return query.has("body") ? query.word("body") : query.has("mu") ? "custom" : "earth";
    }

    /** What the fragment "centre" of a form shows, as ${bodies}. */
    public record Choice(Map<String, Localizable> options, String chosen) {}

    public static Choice choice(Query query) {
        return new Choice(Messages.options("problem.body.", Body.values()), chosen(query));
    }

    /** Anything nearer the centre than this is inside the body. */
    public double surface() {
        return radius * SURFACE;
    }

    /** Reads a distance from the centre, which may be typed as a height, and warns if it is inside the body. */
    public double readRadius(Form form, String field) {
        return new RadiusField(this, form, field).read();
    }

    /**
     * Warns if a flown arc passes through the body.
     *
     * @param otherWay the same trip the other way round, if that stays clear
     */
    public void checkClearance(Transfer transfer, Form form, Link... otherWay) {
        if (transfer.closestApproach() < surface()) {
            var units = form.units();
            form.warn(new Notice(
                    "hits-body",
                    Message.of(
                                    "problem.hits-body",
                                    noun(),
                                    units.length(transfer.closestApproach()),
                                    units.length(radius))
                            .then(otherWay.length > 0 ? Message.of("problem.other-way-clears") : Message.EMPTY),
                    otherWay));
        }
    }

    /** The body in a small figure, where its name would crowd out what matters. */
    public List<Mark> unnamed(Box view) {
        return OrbitMarks.body(Message.EMPTY, radius, body.look(), view);
    }

    /** The body in a figure. */
    public List<Mark> marks(Box view) {
        return OrbitMarks.body(body.label(), radius, body.look(), view);
    }
}
