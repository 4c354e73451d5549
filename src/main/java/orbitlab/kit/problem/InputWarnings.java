package orbitlab.kit.problem;

import java.util.List;
import java.util.stream.Stream;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import org.jspecify.annotations.NullMarked;

/** Warnings for input that has an answer but was most likely meant otherwise, as when a unit is left out. */
@NullMarked
public final class InputWarnings {
    /** A trip this many times quicker than the parabola is probably a mistake in the unit of time. */
    private static final double DASH = 8;

    /** No course has an orbit this many AU wide, and any distance from the Sun in km is more. */
    private static final double FAR_AU = 2000;

    /** More than the Sun's GM in km³/s², and less than the Moon's in m³/s². */
    private static final double HEAVY = 1e12;

    private static final double LIGHT_SPEED = 299_792.458;

    private InputWarnings() {}

    /** For a page: warns of a bare time that makes a wild dash, or else of a speed that is beyond Newton. */
    public static void ofSolution(Solution solution, Form form) {
        Transfer transfer = solution.transfer();
        String speed = form.units().speed(transfer.orbit().speed());
        Link[] offers = solution.kind() == Case.TIME ? longerTimes(solution, form) : new Link[0];
        if (offers.length > 0) {
            String seconds = Unit.SECOND.format(transfer.time(), 12);
            form.withdraw(Plausibility.CODE);
            form.warnFirst(new Notice("bare-time", Message.of("problem.bare-time", seconds, speed), offers));
        } else if (solution.points().centre().radius() > 0 && transfer.orbit().speed() > LIGHT_SPEED / 10) {
            form.warn(new Notice("beyond-newton", Message.of("problem.beyond-newton", speed)));
        }
    }

    /** Warns of a field whose bare distance was read in AU and looks like km. */
    public static void ofDistance(double distance, boolean bare, String field, Form form) {
        boolean inAu = bare && form.units().unit(Dimension.LENGTH).equals(Unit.AU);
        if (inAu && distance > FAR_AU * Unit.AU.size()) {
            form.warn(new Notice(
                            "bare-distance",
                            Message.of("problem.bare-distance", form.label(field), Unit.AU.format(distance)),
                            new Link(Message.of("problem.as-km"), inKm(field, form)))
                    .about(field));
        }
    }

    /** A refusal that follows from bare kilometres which were read as AU names that, and not what it led to. */
    public static Refusal withUnitCause(Refusal refusal, Form form) {
        return form.notices().stream()
                .filter(notice -> notice.code().equals("bare-distance"))
                .findFirst()
                .map(notice -> Refusal.invalid(
                        notice.field().equals("r1") ? "r1" : "r2",
                        Message.of("problem.blame-unit", notice.message()),
                        notice.offers().toArray(Link[]::new)))
                .orElse(refusal);
    }

    /** The address with "km" after this field, and after each other bare distance that is as large. */
    private static String inKm(String field, Form form) {
        Query query = form.query();
        for (String name : List.of("r1", "r2", "r3", "p")) {
            String text = form.text(name).strip();
            boolean large = text.matches("(?i)\\d{5,}[.\\d]*|\\d{1,3}([ ,]\\d{3})+|[.\\d]+ ?(e[+ ]?|[x×*] ?10\\^)\\d+");
            query = name.equals(field) || large ? query.with(name, text + " km") : query;
        }
        return query.on(form.path());
    }

    /** Warns of a bare GM that looks like one in SI units. */
    static void ofGm(double gm, Form form) {
        if (gm > HEAVY && form.wasBare("mu") && form.units().unit(Dimension.GM).equals(Unit.KM3_PER_S2)) {
            String typed = form.text("mu").strip() + " m³/s²";
            form.warn(new Notice(
                    "bare-gm",
                    Message.of("problem.bare-gm", Unit.KM3_PER_S2.format(gm)),
                    new Link(Message.of("web.use", typed), form.with("mu", typed))));
        }
    }

    private static Link[] longerTimes(Solution solution, Form form) {
        double seconds = solution.transfer().time();
        OrbitFamily family = solution.points().family();
        double least = family.parabola().time() / DASH;
        boolean bare = form.units().unit(Dimension.TIME).equals(Unit.SECOND) && form.wasBare("time");
        return Stream.of(Unit.MINUTE, Unit.HOUR, Unit.DAY)
                .filter(unit -> bare && seconds < least && seconds * unit.size() > least)
                .filter(unit ->
                        seconds * unit.size() < DASH * family.minimumEnergy().time())
                .map(unit -> unit.typed(seconds * unit.size(), 12))
                .map(typed -> new Link(Message.of("web.use", typed), form.with("time", typed)))
                .toArray(Link[]::new);
    }
}
