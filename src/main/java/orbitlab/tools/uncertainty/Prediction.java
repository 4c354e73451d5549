package orbitlab.tools.uncertainty;

import java.util.Optional;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Solver;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Chance;
import orbitlab.mechanics.Cloud;
import orbitlab.mechanics.Draw;
import orbitlab.mechanics.ElementErrors;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Sightings;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Units;

/**
 * What a query of /uncertainty comes to, by first order and by sampling.
 *
 * @param typedTime the field "time", which the field "arc" may have overridden in the sightings
 * @param later the time of the prediction, counted from point 1
 */
record Prediction(
        Centre centre,
        Units units,
        double typedTime,
        Sightings sightings,
        double later,
        int seed,
        ElementErrors elements,
        Sightings.Forecast forecast,
        Cloud cloud,
        Cloud.Scatter scatter) {
    static final int MOST_DRAWS = 10_000;
    private static final int FEWEST_DRAWS = 10;

    /** Below this share of the radius, an error is lost in rounding. */
    private static final double FINEST = 1e-11;

    /** A prediction may look this many circular periods, or arcs, ahead. */
    private static final double FURTHEST = 1e5;

    /** An arc may be this many times quicker than the parabola's. The first-order matrices lose their digits beyond. */
    private static final double QUICKEST = 1e3;

    private static final Query EXAMPLE =
            Query.parse("r1=9000 km&r2=15000 km&angle=120&time=3915 s&sigma=100 km&later=7 h");
    private static final Query SOLAR_EXAMPLE = Query.parse("r1=1&r2=1.1&angle=30&time=30&sigma=20000 km&later=2 yr");

    /** The form for a query. One that names no point gets an example. */
    static Form form(Query query) {
        Query example = Centre.chosen(query).equals("sun") ? SOLAR_EXAMPLE : EXAMPLE;
        return new Form(
                "uncertainty",
                "/uncertainty",
                query.mentions("r1", "r2", "angle") ? query : query.withDefaults(example));
    }

    static Prediction read(Form form) {
        Optional<TwoPoints> read = form.attempt(() -> TwoPoints.read(form));
        double time = form.positive("time", Dimension.TIME);
        double sigma = form.positive("sigma", Dimension.LENGTH);
        double arc = form.query().has("arc") ? form.positive("arc", Dimension.TIME) : time;
        double later = form.query().has("later") ? form.quantity("later", Dimension.TIME) : 2 * Math.max(time, arc);
        int draws = form.whole("draws", FEWEST_DRAWS, MOST_DRAWS, MOST_DRAWS);
        int seed = form.whole("seed", 0, Integer.MAX_VALUE, 1);
        form.check();

        TwoPoints points = read.orElseThrow();
        checkRanges(form, points, time, sigma, later, arc);
        var typed = new Sightings(new Solver(points, form).arrivingIn(time, 0).transfer(), sigma);
        Sightings sightings = arc == time ? typed : typed.lasting(arc).orElseThrow(() -> noArc(form, typed));
        Cloud cloud = sightings.draw(draws, seed);
        var prediction = new Prediction(
                points.centre(),
                points.units(),
                time,
                sightings,
                later,
                seed,
                sightings.elements(),
                sightings.forecast(later),
                cloud,
                cloud.at(later));
        prediction.warn(form);
        return prediction;
    }

    Transfer best() {
        return sightings.best();
    }

    Orbit orbit() {
        return best().orbit();
    }

    int draws() {
        return cloud.draws().size();
    }

    /** The chance of a hit after point 2, if there is a surface to hit and time to hit it in. */
    Optional<Chance> impact() {
        return centre.surface() > 0 && later > best().time()
                ? Optional.of(cloud.impact(centre.surface(), later))
                : Optional.empty();
    }

    boolean hits(Draw draw) {
        return draw.hits(centre.surface(), best().time(), later);
    }

    static String percent(double share) {
        return Figures.atMost(100 * share, share > 0.99 ? 4 : 3) + "%";
    }

    /** A probability with its sampling error or, where all draws agree, its bound. */
    static Message odds(Chance chance) {
        if (!chance.unanimous()) {
            return Message.literal(
                    percent(chance.probability()) + " ± " + Figures.atMost(100 * chance.error(), 2) + "%");
        }
        double bound = Figures.round(chance.unseen(), 2);
        return chance.count() == 0
                ? Message.of("uncertainty.below", percent(bound))
                : Message.of("uncertainty.above", percent(1 - bound));
    }

    private static void checkRanges(Form form, TwoPoints points, double time, double sigma, double later, double arc) {
        Units units = points.units();
        double nearer = Math.min(points.ends().r1(), points.ends().r2());
        double finest = FINEST * Math.max(points.ends().r1(), points.ends().r2());
        double furthest = FURTHEST * Math.max(time, points.family().circularPeriod());
        double quickest = points.family().parabola().time() / QUICKEST;
        if (sigma > nearer) {
            refuse(form, "sigma", "coarse", units.length(nearer));
        } else if (sigma < finest) {
            refuse(form, "sigma", "fine", units.length(finest));
        }
        if (later < 0 || (later > furthest && form.query().has("later"))) {
            refuse(form, "later", "later-range", units.time(furthest));
        }
        if (arc > furthest) {
            refuse(form, "arc", "later-range", units.time(furthest));
        }
        if (time < quickest) {
            refuse(form, "time", "too-quick", units.time(quickest));
        }
        form.check();
    }

    private static void refuse(Form form, String field, String key, String bound) {
        form.refuse(Refusal.invalid(field, Message.of("uncertainty." + key, form.label(field), bound)));
    }

    private static Refusal noArc(Form form, Sightings typed) {
        var period = typed.best().orbit().period();
        return Refusal.invalid(
                "arc",
                period.isPresent()
                        ? Message.of(
                                "uncertainty.arc-closed",
                                form.label("arc"),
                                form.units().time(period.getAsDouble()))
                        : Message.of("uncertainty.arc-open", form.label("arc")),
                new Link(Message.of("uncertainty.arc-typed"), form.with("arc", "")));
    }

    private void warn(Form form) {
        centre.checkClearance(best(), form);
        if (later < best().time()) {
            double onwards = best().time() + later;
            form.warn(new Notice(
                    "within-arc",
                    Message.of("uncertainty.within-arc", units.time(later)),
                    new Link(
                            Message.of("uncertainty.after-second", units.time(later)),
                            form.with(
                                    "later",
                                    form.units().suited(Dimension.TIME, onwards).typed(onwards, 9)))));
        }
        Chance clockwise = cloud.chance(Draw::clockwise);
        if (clockwise.count() > 0) {
            form.warn(
                    new Notice("reversed-draws", Message.of("uncertainty.reversed", percent(clockwise.probability()))));
        }
        if (elements.mayBeCircle()) {
            form.warn(new Notice("nearly-circular", Message.of("uncertainty.round")));
        }
        if (scatter.parted()) {
            form.warn(new Notice(
                    "first-order-fails",
                    Message.of(
                            "uncertainty.parted",
                            percent(scatter.inside().probability()),
                            units.length(scatter.linearSpread()),
                            units.length(scatter.spread()),
                            Message.of(
                                    impact().filter(hit -> hit.count() > 0).isPresent()
                                            ? "uncertainty.scattered"
                                            : "uncertainty.bent"))));
        }
    }
}
