package orbitlab.tools.explore;

import java.util.List;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.Transfer;

/** What the picture of the orbits takes in. */
public enum Zoom {
    /** The points and the arc; the centre unless the arc is tiny, and the whole orbit unless it is huge. */
    AUTO,
    ORBIT,
    ARC,
    /** The nearer point and the centre, for radii that differ greatly. */
    CENTRE;

    private static final double MARGIN = 0.07;

    Box view(Exploration exploration) {
        Endpoints ends = exploration.points().ends();
        Transfer shown =
                exploration.chosen().orElseGet(() -> exploration.family().minimumEnergy());
        Box arc = Paths.bounds(shown);
        Box usual = Paths.bounds(exploration.family().minimumEnergy());
        Box centred = usual.union(Box.around(List.of(Point.ORIGIN)));
        Box whole = shown.orbit().kind().closed() ? Paths.bounds(shown.orbit()).union(centred) : centred.padded(0.4);
        whole = exploration
                .other()
                .filter(other -> other.revs() > 0)
                .map(other -> Paths.bounds(other.orbit()))
                .map(whole::union)
                .orElse(whole);
        double nearer = Math.min(ends.r1(), ends.r2());
        double radius = exploration.points().centre().radius();
        return switch (this) {
            case ORBIT -> whole.padded(MARGIN);
            case ARC -> arc.padded(2 * MARGIN);
            case CENTRE -> Box.square(Point.ORIGIN, 2.2 * nearer);
            case AUTO -> {
                if (shown.revs() == 0 && usual.union(arc).size() < 0.25 * nearer) {
                    yield usual.union(arc).padded(0.25);
                }
                Box view = radius < centred.size() ? centred.union(Box.square(Point.ORIGIN, radius)) : centred;
                view = view.union(within(arc, 3 * view.size()));
                boolean fits = shown.orbit().kind().closed()
                        && view.union(whole).size() < (shown.revs() > 0 ? 4 : 1.6) * view.size();
                yield (fits ? view.union(whole) : view.padded(MARGIN)).padded(MARGIN);
            }
        };
    }

    private static Box within(Box box, double reach) {
        return new Box(
                Math.max(-reach, box.left()),
                Math.min(reach, box.right()),
                Math.max(-reach, box.bottom()),
                Math.min(reach, box.top()));
    }
}
