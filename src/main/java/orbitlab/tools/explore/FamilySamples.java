package orbitlab.tools.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.FamilyParameter;
import orbitlab.mechanics.OrbitFamily;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Slider;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The members of a family that stand for all of it: along the curves, in the picture, and on the slider. */
public final class FamilySamples {
    private static final double SLOWEST = -0.9;
    private static final int CURVE_STEPS = 36;
    private static final int SLIDER_STEPS = 120;

    private final Exploration exploration;
    private final OrbitFamily family;
    private final double fastest;
    private final List<Transfer> marked;

    public FamilySamples(Exploration exploration) {
        this.exploration = exploration;
        family = exploration.family();
        marked = Stream.of(
                        exploration.specials().values().stream(),
                        exploration.chosen().stream(),
                        exploration.other().stream())
                .flatMap(members -> members)
                .toList();
        fastest = Math.max(
                1.7, 1.25 * marked.stream().mapToDouble(Transfer::x).max().orElse(0));
    }

    /** The special cases and the answers. */
    List<Transfer> marked() {
        return marked;
    }

    /** The members along the curves: the direct ones, then any with the revolutions asked for. */
    public List<Transfer> all() {
        int revs = exploration.revs();
        return revs == 0
                ? curve()
                : Stream.concat(curve().stream(), circling(revs, CURVE_STEPS).stream())
                        .toList();
    }

    /** Direct transfers from next to the limiting parabola to well past the connecting one. */
    List<Transfer> curve() {
        return curve(family, fastest, marked.stream().mapToDouble(Transfer::x));
    }

    /** The same for another family, which is sampled as far as a place in it. */
    static List<Transfer> curve(OrbitFamily family, double fastest, DoubleStream more) {
        double[] extra = more.toArray();
        double slowest =
                Math.min(-0.99, -1 + 0.3 * (1 + Arrays.stream(extra).min().orElse(0)));
        DoubleStream nearLimit = DoubleStream.iterate(
                        0.3, gap -> gap > 1 + slowest, gap -> gap * (gap > 0.01 ? 0.6 : 0.1))
                .map(gap -> gap - 1);
        return Stream.of(Arrays.stream(family.spread(slowest, fastest, CURVE_STEPS)), nearLimit, Arrays.stream(extra))
                .flatMapToDouble(places -> places)
                .filter(x -> x > -1)
                .sorted()
                .distinct()
                .mapToObj(family::at)
                .toList();
    }

    /** The ellipses, with whole revolutions added. */
    List<Transfer> circling(int revs, int steps) {
        DoubleStream own = marked.stream().filter(it -> it.revs() == revs).mapToDouble(Transfer::x);
        double edge = Math.max(
                0.95,
                marked.stream()
                        .mapToDouble(it -> (1 + Math.abs(it.x())) / 2)
                        .filter(x -> x < 1)
                        .max()
                        .orElse(0));
        DoubleStream even = DoubleStream.iterate(-1, share -> share + 2.0 / steps)
                .limit(steps + 1L)
                .map(share -> edge * Math.sin(share * Math.PI / 2));
        return DoubleStream.concat(even, own)
                .sorted()
                .mapToObj(x -> family.at(x, revs))
                .toList();
    }

    /** The few members that are drawn faintly. */
    List<Transfer> faint() {
        int revs = exploration.revs();
        return Arrays.stream(family.spread(-0.6, revs > 0 ? 0.85 : 1.7, 6))
                .mapToObj(x -> family.at(x, revs))
                .toList();
    }

    /** The slider through the family, slowest orbit first. */
    Slider slider() {
        double[] places = family.spread(SLOWEST, exploration.revs() > 0 ? 0.95 : 4, SLIDER_STEPS);
        double chosen = exploration.chosen().map(Transfer::x).orElse(0.0);
        List<Transfer> members = Arrays.stream(places).mapToObj(family::at).toList();
        List<String> stops = new ArrayList<>();
        int position = 0;
        for (int i = 0; i < places.length; i++) {
            stops.add(value(members.get(i), members.get(i == 0 ? 1 : i - 1)));
            position = Math.abs(places[i] - chosen) < Math.abs(places[position] - chosen) ? i : position;
        }
        Message spoken = exploration.chosen().map(this::hint).orElse(Message.literal(stops.get(position)));
        return new Slider(pickedBy().slug(), stops, position, spoken);
    }

    /** The queries that choose each of a run of members. */
    List<String> picks(List<Transfer> members) {
        // A value is a plain number and unit, so only its space needs encoding.
        String start = "case=" + pickedBy().slug() + "&" + pickedBy().slug() + "=";
        List<String> picks = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            picks.add(start
                    + value(members.get(i), members.get(i == 0 ? 1 : i - 1)).replace(' ', '+'));
        }
        return picks;
    }

    /** A member in a line, for a tooltip. */
    Message hint(Transfer member) {
        Units units = exploration.units();
        FamilyParameter label = exploration.points().label();
        String value = units.format(label.dimension(), label.of(member.orbit()));
        return Message.of("explore.hint", label.symbol(), value, units.time(member.time()), units.speed(member.dv1()));
    }

    /** A time names a direct transfer in every geometry, so a choice made by time survives a drag through 180°. */
    private Case pickedBy() {
        return exploration.revs() == 0
                ? Case.TIME
                : exploration.points().label() == FamilyParameter.P ? Case.P : Case.CR;
    }

    private String value(Transfer member, Transfer neighbour) {
        Units units = exploration.points().centre().body().units();
        FamilyParameter label = exploration.points().label();
        boolean byTime = pickedBy() == Case.TIME;
        double value = byTime ? member.time() : label.of(member.orbit());
        Unit unit = units.suited(byTime ? Dimension.TIME : label.dimension(), value);
        double next = unit.count(byTime ? neighbour.time() : label.of(neighbour.orbit()));
        int figures = Figures.figuresApart(unit.count(value), next);
        return unit.typed(value, Math.abs(next / unit.count(value) - 1) > 0.015 ? 3 : Math.min(figures, 12));
    }
}
