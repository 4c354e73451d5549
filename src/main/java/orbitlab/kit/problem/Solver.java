package orbitlab.kit.problem;

import java.util.List;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Impulse;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Revolutions;
import orbitlab.mechanics.Revolutions.Branch;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** Finds the orbit that a form asks for, or says why there is none and what to try. */
public final class Solver {
    public static final int MOST_REVS = 50;

    /** A time may be this many times shorter than the parabola's, or longer than the least period. */
    private static final double WIDEST_TIME = 1e9;

    private final TwoPoints points;
    private final OrbitFamily family;
    private final Units units;
    private final Form form;

    public Solver(TwoPoints points, Form form) {
        this.points = points;
        this.family = points.family();
        this.units = points.units();
        this.form = form;
    }

    /** The field "revs". */
    public static int readRevs(Form form) {
        return form.whole("revs", 0, MOST_REVS, 0);
    }

    /** Reads "case", its value, "revs" and "branch", solves, and warns of an arc through the body. */
    public Solution solve() {
        Case kind = form.choice("case", Case.implied(form.query()));
        int revs = readRevs(form);
        form.check("case", "revs");
        Solution solution = switch (kind) {
            case TIME -> arrivingIn(form.positive("time", Dimension.TIME), revs);
            case P -> circling(kind, List.of(withP(form.positive("p", Dimension.LENGTH))), revs);
            case CR -> circling(kind, withCr(form.between("cr", Dimension.NUMBER, -1e6, 1e6)), revs);
            default -> circling(kind, List.of(kind.in(family).orElseThrow(() -> noMinimum(kind))), revs);
        };
        points.centre().checkClearance(solution.transfer(), form);
        if (kind != Case.TIME) {
            Plausibility.ofTransfer(solution, form);
        }
        return solution;
    }

    /** Solves the Lambert problem for a time that was read from the field "time", on the form's "branch". */
    public Solution arrivingIn(double time, int revs) {
        Solution solution = onTime(time, revs);
        Plausibility.ofTransfer(solution, form);
        return solution;
    }

    private Solution onTime(double time, int revs) {
        Branch branch = form.choice("branch", Branch.SHORT_PERIOD);
        form.check("time", "branch");
        double least = family.parabola().time() / WIDEST_TIME;
        double most = family.minimumEnergy().orbit().period().orElseThrow() * WIDEST_TIME;
        if (time < least || time > most) {
            throw InputWarnings.withUnitCause(
                    Refusal.invalid(
                            "time",
                            Message.of("problem.time-range", form.label("time"), units.time(least), units.time(most))),
                    form);
        }
        if (revs == 0) {
            return new Solution(points, Case.TIME, family.arrivingIn(time));
        }
        Revolutions circling = family.withRevolutions(revs);
        Transfer quick = circling.arrivingIn(time, Branch.SHORT_PERIOD)
                .orElseThrow(() -> InputWarnings.withUnitCause(tooSoon(time, circling.quickest()), form));
        Transfer wide = circling.arrivingIn(time, Branch.LONG_PERIOD).orElseThrow();
        return new Solution(points, Case.TIME, branch == Branch.SHORT_PERIOD ? quick : wide, List.of(quick, wide));
    }

    private Solution circling(Case kind, List<Transfer> direct, int revs) {
        Transfer first = direct.get(0);
        if (revs == 0) {
            return new Solution(points, kind, first, direct);
        }
        if (!first.orbit().kind().closed()) {
            throw Refusal.impossible(
                    "revs",
                    Message.of("problem.open-revs"),
                    new Link(Message.of("problem.no-revs"), form.with("revs", "")));
        }
        return new Solution(points, kind, family.at(first.x(), revs));
    }

    private Transfer withP(double p) {
        form.check("p");
        double limit = family.limitingParabola().p();
        Unit unit = units.suited(Dimension.LENGTH, limit);
        Endpoints.Way way = points.ends().way();
        if (way == Endpoints.Way.OPPOSITE) {
            throw Refusal.impossible(
                    "p",
                    Message.of("problem.p-opposite", unit.format(limit)),
                    new Link(
                            Message.of("problem.choose-cr"),
                            Case.CR.askedIn(form.query(), "0").on(form.path())));
        }
        Transfer member = family.withSemiLatusRectum(p).orElseThrow(() -> {
            int figures = Figures.figuresApart(unit.count(limit), unit.count(p));
            Message detail = Message.of(
                    "problem.p-" + Slug.of(way),
                    unit.format(p, Math.max(6, figures)),
                    unit.after(Figures.exactly(unit.count(limit), figures)));
            return InputWarnings.withUnitCause(Refusal.impossible("p", detail, offer(Case.MIN_ECCENTRICITY)), form);
        });
        return reachable("p", member);
    }

    private List<Transfer> withCr(double cr) {
        form.check("cr");
        List<Transfer> members = family.withRadialRatio(cr);
        if (members.isEmpty()) {
            double limit = family.limitingParabola().cr();
            String key = cr >= limit ? "problem.cr-escapes" : "problem.cr-misses";
            String shown = Figures.exactly(limit, Figures.figuresApart(limit, cr));
            throw Refusal.impossible(
                    "cr", Message.of(key, Figures.atMost(cr, 15), shown), offer(Case.MIN_ECCENTRICITY));
        }
        if (members.size() > 1) {
            double p = members.get(1).orbit().p();
            String typed = form.units().suited(Dimension.LENGTH, p).typed(p, 12);
            form.warn(new Notice(
                    "two-orbits",
                    Message.of("problem.cr-twice", units.length(p)),
                    new Link(
                            Message.of("problem.show-faster"),
                            Case.P.askedIn(form.query(), typed).on(form.path()))));
        }
        reachable("cr", members.get(0));
        return members;
    }

    private Transfer reachable(String field, Transfer member) {
        if (member.time() < family.parabola().time() / WIDEST_TIME) {
            throw Refusal.invalid(field, Message.of("problem.too-fast", form.label(field)), offer(Case.PARABOLA));
        }
        return member;
    }

    private Refusal noMinimum(Case kind) {
        Impulse impulse = kind == Case.MIN_DV ? family.departureImpulse() : family.totalImpulse();
        Query slow = Case.TIME.askedIn(
                form.query(), typed(Figures.round(4 * family.minimumEnergy().time(), 2), 2));
        return Refusal.impossible(
                "case",
                Message.of("problem.no-" + kind.slug(), units.speed(impulse.limit())),
                new Link(Message.of("problem.slow"), slow.on(form.path())),
                offer(Case.MIN_ENERGY));
    }

    private Refusal tooSoon(double time, Transfer quickest) {
        int fit = Revolutions.mostWithin(family, time, quickest.revs());
        Unit unit = units.suited(Dimension.TIME, quickest.time());
        Unit second = form.units().unit(Dimension.TIME).equals(Unit.DAY)
                ? Unit.SECOND
                : form.units().unit(Dimension.TIME);
        // The least time is rounded up, and to a tenth of a second or finer, so that typing it in works.
        double step = Math.min(0.1, Math.pow(10, Math.floor(Math.log10(quickest.time())) - 5));
        double enough = Math.ceil(quickest.time() / step) * step;
        String exact = second.format(enough, 14);
        return Refusal.impossible(
                "time",
                Message.of(
                        "problem.too-soon",
                        revolutions(quickest.revs()),
                        unit.equals(second) ? exact : exact + " (" + unit.format(enough) + ")",
                        fit == 0 ? Message.of("problem.no-room") : Message.of("problem.room", revolutions(fit))),
                new Link(Message.of("web.use", exact), form.with("time", second.typed(enough, 14))),
                new Link(Message.of("web.use", revolutions(fit)), form.with("revs", Integer.toString(fit))));
    }

    /** A count of extra revolutions, in words. */
    public static Message revolutions(int count) {
        return Message.of(count > 1 ? "problem.revs.many" : "problem.revs." + count, count);
    }

    private String typed(double time, int figures) {
        return form.units().suited(Dimension.TIME, time).typed(time, figures);
    }

    private Link offer(Case kind) {
        return new Link(
                Message.of("problem.show." + kind.slug()),
                kind.askedIn(form.query()).on(form.path()));
    }
}
