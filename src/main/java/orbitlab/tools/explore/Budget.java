package orbitlab.tools.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.plot.Axis;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Impulse;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.units.Dimension;
import orbitlab.units.Units;

/** The transfer times that a budget of departure Δv can reach: the end of the paper's §5. */
public record Budget(OptionalDouble speed, List<Impulse.Window> windows) {
    public static final Budget NONE = new Budget(OptionalDouble.empty(), List.of());

    /** The greatest budget, in units of v_C. */
    private static final double RICHEST = 1e6;

    /** Reads the field "budget", which may be blank. */
    static Budget read(Form form, TwoPoints points) {
        if (!form.query().has("budget")) {
            return NONE;
        }
        double circular = points.family().circularSpeed();
        double speed = form.between("budget", Dimension.SPEED, circular / RICHEST / RICHEST, circular * RICHEST);
        return Double.isNaN(speed)
                ? NONE
                : new Budget(
                        OptionalDouble.of(speed),
                        points.family().departureImpulse().within(speed));
    }

    /** What the budget buys, in words; empty if there is none. */
    Message verdict(TwoPoints points, int revs) {
        if (speed.isEmpty()) {
            return Message.EMPTY;
        }
        Units units = points.units();
        String budget = units.speed(speed.getAsDouble());
        if (windows.isEmpty()) {
            Impulse impulse = points.family().departureImpulse();
            return Message.of(
                    "explore.budget.short",
                    budget,
                    units.speed(impulse.minimum().map(Transfer::dv1).orElseGet(impulse::limit)));
        }
        Message verdict = Message.EMPTY;
        for (Impulse.Window window : windows) {
            String key = (window.slowest().isPresent() ? "explore.budget.between" : "explore.budget.from")
                    + (!verdict.isEmpty() ? ".also" : revs > 0 ? ".direct" : "");
            String slowest = window.slowest().map(it -> units.time(it.time())).orElse("");
            verdict = verdict.then(
                    Message.of(key, budget, units.time(window.fastest().time()), slowest));
        }
        return verdict.then(revs > 0 ? Message.of("explore.budget.revolutions") : Message.EMPTY)
                .then(crashes(points));
    }

    /** A further sentence, if any of a spread of the affordable arcs passes through the body. */
    private Message crashes(TwoPoints points) {
        OrbitFamily family = points.family();
        Set<Boolean> hits = windows.stream()
                .flatMapToDouble(window -> {
                    double fastest = window.fastest().x();
                    double slowest = window.slowest().map(Transfer::x).orElse(-1 + 1e-3 * (1 + fastest));
                    return IntStream.rangeClosed(0, 32).mapToDouble(i -> slowest + (fastest - slowest) * i / 32);
                })
                .mapToObj(x -> family.at(x).closestApproach() < points.centre().surface())
                .collect(Collectors.toSet());
        String key = hits.contains(false) ? "explore.budget.some-hit" : "explore.budget.all-hit";
        return hits.contains(true) ? Message.of(key, points.centre().noun()) : Message.EMPTY;
    }

    DoubleStream times() {
        return edges().mapToDouble(edge -> edge.time() / 2);
    }

    DoubleStream places() {
        return edges().flatMapToDouble(edge -> DoubleStream.of(edge.x(), Math.max(edge.x(), 1.5 * edge.x())));
    }

    List<Mark> marks(Axis time) {
        List<Mark> marks = new ArrayList<>();
        for (Impulse.Window window : windows) {
            marks.add(Mark.band(
                            MarkStyle.PARABOLA,
                            window.fastest().time(),
                            window.slowest().map(Transfer::time).orElse(time.max()))
                    .labelled(Message.of("explore.budget.reachable"), 90));
        }
        speed.ifPresent(level ->
                marks.add(Mark.level(MarkStyle.DANGER, level).labelled(Message.of("explore.budget.line"), 135)));
        return marks;
    }

    private Stream<Transfer> edges() {
        return windows.stream()
                .flatMap(window -> Stream.concat(Stream.of(window.fastest()), window.slowest().stream()));
    }
}
