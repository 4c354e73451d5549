package orbitlab.kit.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.units.Unit;

/** The last guard behind the readers: it warns of a result that is far outside what its body allows, and names the likeliest cause. */
public final class Plausibility {
    static final String CODE = "implausible";

    /** In km/s. No engine comes near it. */
    private static final double HUGE_BURN = 100;

    private Plausibility() {}

    /** In km: ten times the Moon's distance for Earth, and for the rest about as many times the reach of their own gravity. */
    public static double farthest(Centre centre) {
        return centre.gm() != centre.body().gm()
                ? Double.POSITIVE_INFINITY
                : switch (centre.body()) {
                    case MOON, MERCURY -> 5e5;
                    case EARTH, VENUS, MARS -> 3.844e6;
                    case JUPITER, SATURN, URANUS, NEPTUNE -> 3e8;
                    case SUN -> 2e5 * Unit.AU.size();
                    case CANONICAL, CUSTOM -> Double.POSITIVE_INFINITY;
                };
    }

    /** Warns of a field whose distance from the centre is too great. */
    static void ofDistance(Centre centre, double distance, String field, Form form) {
        if (!(distance > farthest(centre))
                || form.notices().stream().anyMatch(it -> it.code().equals("bare-distance"))) {
            return;
        }
        String text = form.text(field).strip().replaceFirst("(?i)\\s*km$", "");
        List<Link> offers = new ArrayList<>();
        if (distance / 1000 < farthest(centre) && text.matches(".*[\\d)\\]]")) {
            offers.add(new Link(Message.of("problem.as-metres"), form.with(field, text + " m")));
        }
        if (centre.body() != Body.SUN && distance > 1e7) {
            Query inKm = form.query();
            for (String name : List.of("r1", "r2", "r3", "a1", "a2", "p")) {
                inKm = form.text(name).matches(".*[\\d)\\]]\\s*") ? inKm.with(name, form.text(name) + " km") : inKm;
            }
            offers.add(new Link(
                    Message.of("problem.round-the-sun"),
                    inKm.with("body", Body.SUN.slug()).without("measure").on(form.path())));
        }
        warn(tooFar(centre, distance), field, offers, form);
    }

    public static Message tooFar(Centre centre, double distance) {
        return Message.of("problem.too-far", centre.body().units().length(distance), centre.noun());
    }

    /** Warns of a transfer whose first burn, or whose reach in the time that was asked for, is too great. */
    static void ofTransfer(Solution solution, Form form) {
        Centre centre = solution.points().centre();
        Transfer transfer = solution.transfer();
        OrbitFamily family = solution.points().family();
        double r1 = transfer.ends().r1();
        boolean timed = solution.kind() == Case.TIME;
        Predicate<Transfer> tooFar =
                it -> it.farthest() > farthest(centre) && Math.max(r1, it.ends().r2()) <= farthest(centre);
        DoublePredicate sensible =
                time -> !isHuge(centre, r1, family.arrivingIn(time).dv1()) && !tooFar.test(family.arrivingIn(time));
        if (isHuge(centre, r1, transfer.dv1()) || (timed && tooFar.test(transfer))) {
            List<Link> offers = timed ? otherTimes(transfer.time(), sensible, form) : List.of();
            Message result = tooFar.test(transfer) ? tooFar(centre, transfer.farthest()) : tooFast(transfer.dv1());
            warn(
                    result,
                    Stream.of("time", "p", "cr")
                            .filter(it -> it.equals(Slug.of(solution.kind())))
                            .findFirst()
                            .orElse(form.query().has("mu") ? "mu" : "r1"),
                    offers,
                    form);
        }
    }

    /**
     * Warns of a burn that is too great, and blames the time of the flight.
     *
     * @param burnAt the burn for another time
     */
    public static void ofBurn(Centre centre, double r, double time, DoubleUnaryOperator burnAt, Form form) {
        double burn = burnAt.applyAsDouble(time);
        if (isHuge(centre, r, burn)) {
            warn(
                    tooFast(burn),
                    "time",
                    otherTimes(time, other -> !isHuge(centre, r, burnAt.applyAsDouble(other)), form),
                    form);
        }
    }

    public static boolean isHuge(Centre centre, double r, double burn) {
        return centre.radius() > 0
                && burn
                        > Math.min(
                                10 * Math.sqrt(centre.gm() / centre.radius()),
                                Math.max(HUGE_BURN, Math.sqrt(centre.gm() / r)));
    }

    public static Message tooFast(double speed) {
        return Message.of("problem.too-fast", Unit.KM_PER_S.format(speed, 3));
    }

    public static void warn(Message result, String field, List<Link> offers, Form form) {
        form.warn(new Notice(CODE, result.then(Message.of("problem.check-field", form.label(field))), field, offers));
    }

    /** The number that was typed as the time, in the nearest other unit that makes sense. */
    private static List<Link> otherTimes(double seconds, DoublePredicate sensible, Form form) {
        Matcher number =
                Pattern.compile("\\s*(\\d{1,9}(?:\\.\\d{1,9})?)\\s*\\p{L}*\\s*").matcher(form.text("time"));
        double count = number.matches() ? Double.parseDouble(number.group(1)) : 0;
        return Stream.of(Unit.SECOND, Unit.MINUTE, Unit.HOUR, Unit.DAY)
                .filter(unit -> count > 0 && sensible.test(count * unit.size()))
                .sorted(Comparator.comparingDouble(unit -> Math.abs(Math.log(count * unit.size() / seconds))))
                .limit(1)
                .map(unit -> unit.typed(count * unit.size(), 12))
                .map(typed -> new Link(Message.of("web.use", typed), form.with("time", typed)))
                .toList();
    }
}
