package orbitlab.tools.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Plausibility;
import orbitlab.kit.problem.RadiusField;
import orbitlab.mechanics.ConicFit;
import orbitlab.mechanics.ElementErrors;
import orbitlab.mechanics.Observation;
import orbitlab.mechanics.Orbit;
import orbitlab.mechanics.Sigmas;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Refusal;
import orbitlab.tools.fit.table.Ephemeris;
import orbitlab.tools.fit.table.Observations;
import orbitlab.tools.fit.table.Sheet;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/**
 * A table and the orbit that fits it.
 *
 * @param units the units that results are shown in
 */
record Fitting(Centre centre, Units units, Observations table, ConicFit fit) {
    /** A residual of this many σ turns up by chance in under one table of 10 000 rows in a hundred. */
    private static final double OUTLYING = 5;

    /** A χ² with less chance than this is not explained by the stated errors. */
    static final double IMPLAUSIBLE = 1e-3;

    /** A position that is more degrees than this out of the common plane is on some other orbit. */
    private static final double OUT_OF_PLANE = 1;

    /** Beyond this share of p, σ_p is no longer a fair summary. */
    private static final double LOOSE = 0.1;

    /** In a few laps, Earth's bulge turns a low orbit by a degree. */
    private static final double MOST_LAPS = 3;

    static Fitting read(String text, Form form) {
        return read(Source.read(text, form), form);
    }

    /** A table whose columns are found, and the centre that it goes round. */
    record Source(Centre centre, Sheet sheet) {
        static Source read(String text, Form form) {
            Optional<Ephemeris> ephemeris = Ephemeris.read(text);
            Centre chosen = Centre.read(form);
            Centre centre = ephemeris
                    .flatMap(Ephemeris::body)
                    .filter(body -> body != chosen.body())
                    .map(Centre::of)
                    .orElse(chosen);
            ephemeris.filter(it -> !it.centre().isEmpty()).ifPresent(it -> {
                form.use(centre.body().units());
                if (it.body().isEmpty() || it.fromBarycentre()) {
                    note(form, it.body().isEmpty() ? "other-centre" : "barycentre", Form.quote(it.centre()));
                }
            });
            ephemeris
                    .filter(it -> it.laps() > MOST_LAPS)
                    .ifPresent(it -> note(form, "many-laps", Figures.atMost(it.laps(), 2)));
            return new Source(centre, new Sheet(ephemeris.map(Ephemeris::table).orElse(text), form));
        }
    }

    static Fitting read(Source source, Form form) {
        Centre centre = source.centre;
        var table = new Observations(source.sheet, RadiusField.heights(centre, form) ? centre.radius() : 0, form);
        Units units = table.lengthUnit().equals(Unit.AU) ? Units.SOLAR : form.units();
        try {
            var fitting = new Fitting(centre, units, table, ConicFit.through(table.all()));
            fitting.warn(form);
            return fitting;
        } catch (ConicFit.Impossible e) {
            throw Refusal.impossible(
                    "table",
                    Message.of("fit.impossible." + Slug.of(e.obstacle())),
                    new Link(Message.of("fit.three-points"), "/three-points"));
        }
    }

    List<Observation> observations() {
        return table.all();
    }

    /** The fitted shape, with periapsis at θ = 0. */
    Orbit shape() {
        return fit.fromPeriapsis(centre.gm());
    }

    /** The unit that suits the distances. */
    Unit length() {
        return units.suited(Dimension.LENGTH, observations().get(0).r());
    }

    double residual(int index) {
        return fit.residuals().get(index);
    }

    /** The root-mean-square residual. */
    double rms() {
        return Math.sqrt(
                fit.residuals().stream().mapToDouble(it -> it * it).average().orElseThrow());
    }

    /** What the stated σ are multiplied by: 1 if the table gave them, and otherwise the scatter about the fit. */
    double scale() {
        return table.weighted() || fit.freedom() == 0 ? 1 : Math.sqrt(fit.chiSquare() / fit.freedom());
    }

    /** The uncertainty of the elements, which three points without σ cannot give. */
    Optional<ElementErrors> errors() {
        return table.weighted() || fit.freedom() > 0 ? Optional.of(fit.errorsTimes(scale())) : Optional.empty();
    }

    /** The observations' indices, from the largest residual for its σ to the smallest. */
    List<Integer> worstFirst() {
        return IntStream.range(0, observations().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -Math.abs(residual(i)) / observations().get(i).sigma()))
                .toList();
    }

    private void warn(Form form) {
        double nearest =
                observations().stream().mapToDouble(Observation::r).min().orElseThrow();
        if (nearest > Plausibility.farthest(centre)) {
            boolean metres = nearest / 1000 < Plausibility.farthest(centre)
                    && nearest / 1000 > centre.surface()
                    && table.lengthUnit().equals(Unit.KM);
            Link offer = centre.body() == Body.SUN
                    ? new Link(Message.of("fit.in-km"), form.with("lengthUnit", "km"))
                    : metres
                            ? new Link(Message.of("fit.in-metres"), form.with("lengthUnit", "m"))
                            : new Link(
                                    Message.of("problem.round-the-sun"),
                                    form.query()
                                            .with("body", "sun")
                                            .with(
                                                    "lengthUnit",
                                                    table.lengthUnit().symbol())
                                            .on(form.path()));
            Message cause = Plausibility.tooFar(centre, nearest)
                    .then(Message.of(metres ? "fit.like-metres" : "fit.check-unit"));
            form.warn(
                    offer.address().length() < FitPage.LONGEST_LINK
                            ? new Notice("implausible", cause, offer)
                            : new Notice("implausible", cause));
        }
        table.plane()
                .filter(plane -> plane.tilt(plane.worst()) > OUT_OF_PLANE)
                .ifPresent(plane -> note(
                        form,
                        "not-coplanar",
                        table.row(plane.worst()),
                        Unit.DEGREE.format(plane.tilt(plane.worst()), 3)));
        IntStream.range(0, observations().size())
                .filter(i -> observations().get(i).r() < centre.surface())
                .findFirst()
                .ifPresent(i -> note(
                        form,
                        "inside-body",
                        table.row(i),
                        units.length(observations().get(i).r()),
                        centre.noun(),
                        units.length(centre.radius())));
        if (fit.freedom() == 0) {
            note(form, table.weighted() ? "exact-fit" : "no-uncertainty");
        } else if (table.weighted() && fit.plausibility() < IMPLAUSIBLE) {
            double ratio = Math.sqrt(fit.chiSquare() / fit.freedom());
            note(form, "poor-fit", Figures.atMost(ratio, 3));
        }
        int worst = worstFirst().get(0);
        double error = observations().get(worst).sigma() * scale();
        if (Math.abs(residual(worst)) > OUTLYING * error && rms() > 1e-12 * fit.p()) {
            note(form, "outlier", table.row(worst), Figures.atMost(Math.abs(residual(worst)) / error, 3));
        }
        errors().ifPresent(errors -> {
            Sigmas sigmas = errors.sigmas();
            if (sigmas.p() > LOOSE * fit.p()) {
                note(form, "loose-fit");
            } else if (errors.mayBeCircle()) {
                note(form, "nearly-circular");
            }
            if (Math.abs(fit.e() - 1) < 2 * sigmas.e()) {
                note(form, "open-or-closed");
            }
        });
    }

    private static void note(Form form, String code, Object... arguments) {
        form.warn(new Notice(code, Message.of("fit.warning." + code, arguments)));
    }
}
