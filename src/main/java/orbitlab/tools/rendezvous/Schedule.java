package orbitlab.tools.rendezvous;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Coasting;
import orbitlab.kit.problem.Minimizer;
import orbitlab.kit.problem.Plausibility;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Planet.Place;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Units;

/**
 * When the two burns are made, and the ways to make them.
 *
 * @param delay the wait until the first burn
 * @param all the meetings for these times, cheapest first
 * @param chosen the cheapest of them that clears the body, or else the cheapest
 */
record Schedule(Chase chase, double delay, double time, List<Meeting> all, Meeting chosen) {
    /** Beyond this many laps of the quicker craft, a place is no longer known to enough digits. */
    private static final double MOST_LAPS = 1e5;

    private static final int REVS_EACH_SIDE = 8;

    /** Reads "wait" and "time". For each that is blank, the cheapest on the map is taken. */
    static Schedule read(Chase chase, Form form) {
        double lap = Math.min(Chase.period(chase.chaser()), Chase.period(chase.target()));
        OptionalDouble wait = duration(form, "wait", 0, MOST_LAPS * lap);
        OptionalDouble time = duration(form, "time", 1e-6 * lap, MOST_LAPS * lap);
        form.check("wait", "time");
        Point when = times(chase, wait, time);
        InterceptProblem crossing = chase.crossing(when.x(), when.y());
        List<Meeting> all = chase.meetings(crossing, when.y(), REVS_EACH_SIDE);
        if (all.isEmpty()) {
            boolean above = crossing.isInLine() && crossing.with(0).isEmpty() && Math.abs(crossing.sweep() - 180) > 90;
            throw Refusal.impossible(
                    "time",
                    Message.of(above ? "rendezvous.straight-above" : "rendezvous.too-many-laps"),
                    new Link(
                            Message.of("rendezvous.find-time"),
                            form.query().without("time", "revs").on(form.path())));
        }
        Meeting chosen = all.stream().filter(chase::clears).findFirst().orElse(all.get(0));
        var schedule = new Schedule(chase, when.x(), when.y(), all, chosen);
        schedule.warn(form, crossing, time.isEmpty());
        Plausibility.ofBurn(
                chase.centre(),
                chosen.start().orbit().r(),
                when.y(),
                other -> other == when.y() ? Math.max(chosen.dv1(), chosen.dv2()) : chase.cost(when.x(), other),
                form);
        return schedule;
    }

    /** The target at the first burn. */
    Place target() {
        return Coasting.after(chase.target(), delay);
    }

    Point times() {
        return new Point(delay, time);
    }

    /** The same two points and time in the explorer, unless they are one place. */
    Optional<String> inExplorer(Form form) {
        return chosen.transfer()
                .filter(it -> Math.abs(it.ends().sweep() - 180) < 180 - TwoPoints.NARROWEST)
                .map(transfer -> {
                    Units units = chase.units();
                    boolean longer = all.stream()
                            .anyMatch(other -> other.revs() == chosen.revs()
                                    && other.orbit().energy() < chosen.orbit().energy());
                    return form.query()
                            .only("body", "mu", "bodyRadius")
                            .with(
                                    "r1",
                                    units.unit(Dimension.LENGTH)
                                            .typed(transfer.ends().r1(), 10))
                            .with(
                                    "r2",
                                    units.unit(Dimension.LENGTH)
                                            .typed(transfer.ends().r2(), 10))
                            .with("angle", Figures.typed(transfer.ends().sweep(), 12))
                            .with("time", units.suited(Dimension.TIME, time).typed(time, 10))
                            .with("revs", transfer.revs() == 0 ? "" : Integer.toString(transfer.revs()))
                            .with("branch", longer ? "long-period" : "")
                            .on("/explore");
                });
    }

    private static OptionalDouble duration(Form form, String field, double least, double most) {
        return form.query().has(field)
                ? OptionalDouble.of(form.between(field, Dimension.TIME, least, most))
                : OptionalDouble.empty();
    }

    private static Point times(Chase chase, OptionalDouble wait, OptionalDouble time) {
        Box range = CostMap.range(chase);
        if (time.isPresent()) {
            return new Point(
                    wait.orElseGet(() -> Minimizer.between(it -> chase.cost(it, time.getAsDouble()), 0, range.right())),
                    time.getAsDouble());
        }
        if (wait.isPresent()) {
            return new Point(
                    wait.getAsDouble(),
                    Minimizer.between(it -> chase.cost(wait.getAsDouble(), it), range.bottom(), range.top()));
        }
        return CostMap.of(chase)
                .cheapest()
                .orElseThrow(() -> Refusal.impossible(
                        "time",
                        Message.of("rendezvous.none-clears", chase.centre().noun())));
    }

    private void warn(Form form, InterceptProblem crossing, boolean searched) {
        Centre centre = chase.centre();
        if (chosen.closestApproach() < centre.surface()) {
            form.warn(new Notice(
                    "hits-body",
                    Message.of("rendezvous.hits", centre.noun(), chase.units().length(chosen.closestApproach())),
                    new Link(
                            Message.of("rendezvous.find-both"),
                            form.query().without("wait", "time", "revs").on(Chase.PATH))));
        }
        if (crossing.isInLine() && !chase.isFlat()) {
            form.warn(new Notice("in-line", Message.of("rendezvous.in-line")));
        }
        if (searched
                && time > CostMap.range(chase).top() - 0.2 * chase.middlePeriod()
                && chosen.revs() < Chase.MOST_REVS) {
            form.warn(new Notice(
                    "more-laps",
                    Message.of("rendezvous.more-laps"),
                    new Link(
                            Message.of("rendezvous.one-more"),
                            form.with("revs", Integer.toString(chosen.revs() + 1)))));
        }
    }
}
