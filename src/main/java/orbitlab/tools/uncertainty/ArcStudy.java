package orbitlab.tools.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import orbitlab.mechanics.Chance;
import orbitlab.mechanics.Cloud;
import orbitlab.mechanics.Sightings;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;

/** The same prediction made again from other arcs of the best orbit, and for other times. */
record ArcStudy(List<Case> arcs, List<Case> times) {
    /** The draws of each case: the first of the prediction's own. */
    static final int DRAWS = 1000;

    private static final int STEPS = 10;

    /** @param time the length of the arc, or the time predicted for */
    record Case(double time, double linear, double sampled, Chance inside, boolean parted, Chance impact) {}

    static ArcStudy of(Prediction prediction) {
        int draws = Math.min(DRAWS, prediction.draws());
        List<Case> arcs = new ArrayList<>();
        for (double arc : arcLengths(prediction, STEPS)) {
            prediction.sightings().lasting(arc).ifPresent(seen -> {
                Cloud cloud = seen.draw(draws, prediction.seed());
                arcs.add(measure(prediction, cloud, arc, prediction.later()));
            });
        }
        Sightings seen = prediction.sightings();
        Cloud cloud = seen.draw(draws, prediction.seed());
        double first = seen.best().time();
        List<Case> times = steps(first, 10 * Math.max(first, prediction.later()), STEPS)
                .mapToObj(time -> measure(prediction, cloud, time, time))
                .toList();
        return new ArcStudy(arcs, times);
    }

    /** Round lengths of arc, from a thirtieth of the typed one to most of a lap or of the time predicted for. */
    static double[] arcLengths(Prediction prediction, int steps) {
        double typed = prediction.typedTime();
        double lap = prediction.orbit().period().orElse(Double.MAX_VALUE);
        double longest = Math.max(typed, Math.min(30 * typed, Math.min(0.9 * lap, 0.7 * prediction.later())));
        return steps(Math.max(typed / 30, longest / 200), longest, steps)
                .map(arc -> {
                    Unit unit = prediction.units().suited(Dimension.TIME, arc);
                    return Figures.round(unit.count(arc), 2) * unit.size();
                })
                .distinct()
                .toArray();
    }

    private static DoubleStream steps(double from, double to, int steps) {
        return IntStream.rangeClosed(0, steps).mapToDouble(i -> from * Math.pow(to / from, (double) i / steps));
    }

    private static Case measure(Prediction prediction, Cloud cloud, double label, double later) {
        Cloud.Scatter scatter = cloud.at(later);
        return new Case(
                label,
                scatter.linearSpread(),
                scatter.spread(),
                scatter.inside(),
                scatter.parted(),
                cloud.impact(prediction.centre().surface(), later));
    }
}
