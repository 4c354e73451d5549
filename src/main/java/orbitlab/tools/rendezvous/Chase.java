package orbitlab.tools.rendezvous;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.problem.Coasting;
import orbitlab.kit.problem.Examples;
import orbitlab.mechanics.Degrees;
import orbitlab.mechanics.Planet.Place;
import orbitlab.mechanics.Vector3;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Units;

/**
 * A chaser and its target at time 0.
 *
 * @param revs the extra revolutions that are asked for; with none, any number will do
 */
record Chase(Centre centre, Place chaser, Place target, OptionalInt revs) {
    static final String PATH = "/rendezvous";
    static final int MOST_REVS = 100;

    /** The cost where no flight clears the body. It is finite, so that a search can compare it. */
    static final double NO_FLIGHT = 1e30;

    /** What is folded away in the form. The target's own anomaly is its lead. */
    static final List<String> ELEMENTS =
            List.of("e1", "i1", "node1", "argp1", "anomaly1", "e2", "i2", "node2", "argp2");

    private static final double WIDEST_RATIO = 1e4;

    /** The form for a query. One that names neither orbit gets an example. */
    static Form form(Query query) {
        if (query.has("orbit1") || query.has("orbit2")) {
            return PastedOrbits.form(query);
        }
        Query example = Centre.chosen(query).equals("earth")
                ? Query.parse("measure=altitude&a1=400&a2=3000")
                : Query.EMPTY.with("a1", Examples.radius(query, 3)).with("a2", Examples.radius(query, 5));
        return new Form(
                "rendezvous",
                PATH,
                query.mentions("a1", "a2") ? query : query.withDefaults(example.with("anomaly2", "80")));
    }

    static Chase read(Form form) {
        form.check("orbit1", "orbit2");
        Centre centre = Centre.read(form);
        var first = new CraftFields(form, centre, "1");
        var second = new CraftFields(form, centre, "2");
        Function<Vector3, Place> placeChaser = first.read();
        Function<Vector3, Place> placeTarget = second.read();
        Optional<LocalDateTime> chaserEpoch = first.epoch();
        Optional<LocalDateTime> targetEpoch = second.epoch();
        OptionalInt revs =
                form.query().has("revs") ? OptionalInt.of(form.whole("revs", 0, MOST_REVS, 0)) : OptionalInt.empty();
        form.check();
        Place chaser = placeChaser.apply(new Vector3(1, 0, 0));
        double gap = chaserEpoch
                .flatMap(
                        from -> targetEpoch.map(to -> Duration.between(from, to).toMillis() / 1000.0))
                .orElse(0.0);
        if (gap != 0) {
            form.warn(new Notice(
                    "epochs-differ",
                    Message.of(
                            "rendezvous.epochs",
                            form.units().time(Math.abs(gap)),
                            form.text(gap > 0 ? "epoch2" : "epoch1"))));
        }
        var chase = new Chase(
                centre,
                Coasting.after(chaser, Math.max(0, gap)),
                Coasting.after(placeTarget.apply(chaser.position()), Math.max(0, -gap)),
                revs);
        if (Math.abs(Math.log(size(chase.chaser) / size(chase.target))) > Math.log(WIDEST_RATIO)) {
            throw Refusal.invalid("a2", Message.of("rendezvous.ratio"));
        }
        for (Place craft : List.of(chase.chaser, chase.target)) {
            if (craft.orbit().periapsis() < centre.surface() && size(craft) >= centre.surface()) {
                form.warn(new Notice(
                        "inside-body",
                        Message.of(
                                "rendezvous.dips",
                                centre.noun(),
                                form.units().length(craft.orbit().periapsis()))));
            }
        }
        return chase;
    }

    static double size(Place craft) {
        return craft.orbit().a().orElseThrow();
    }

    static double period(Place craft) {
        return craft.orbit().period().orElseThrow();
    }

    Units units() {
        return centre.body().units();
    }

    /** The period of an orbit whose size is half way between the two. */
    double middlePeriod() {
        return 2 * Math.PI * Math.sqrt(Math.pow((size(chaser) + size(target)) / 2, 3) / centre.gm());
    }

    /** Whether both go round the same way in one plane. */
    boolean isFlat() {
        return chaser.plane().normal().minus(target.plane().normal()).length() < 1e-12;
    }

    boolean isTwoCircles() {
        return isFlat() && chaser.orbit().e() == 0 && target.orbit().e() == 0;
    }

    /** How far the target is ahead at time 0, as an angle in the chaser's plane. */
    double lead() {
        Vector3 towards = Meeting.inAxes(target.position(), chaser.plane());
        return Degrees.direction(towards.x(), towards.y());
    }

    InterceptProblem crossing(double wait, double time) {
        return new InterceptProblem(Coasting.after(chaser, wait), Coasting.after(target, wait + time), time);
    }

    /**
     * The meetings of a crossing, cheapest first.
     *
     * @param spread if any number of revolutions will do, how far to look on each side of the likeliest
     */
    List<Meeting> meetings(InterceptProblem crossing, double time, int spread) {
        int likeliest = (int) Math.max(0, Math.round(time / middlePeriod() - crossing.sweep() / 360));
        List<Meeting> found = new ArrayList<>();
        for (int laps = revs.orElse(Math.max(0, likeliest - spread)); laps <= revs.orElse(likeliest + spread); laps++) {
            crossing.with(laps).stream().filter(it -> !found.contains(it)).forEach(found::add);
        }
        found.sort(Comparator.comparingDouble(Meeting::totalDv));
        return found;
    }

    /** If a craft's own orbit dips below the surface, no flight could be asked to do better. */
    boolean clears(Meeting meeting) {
        double lowest = Math.min(chaser.orbit().periapsis(), target.orbit().periapsis());
        return meeting.closestApproach() >= Math.min(centre.surface(), lowest * (1 - 1e-9));
    }

    /** The total Δv of the cheapest meeting that clears the body. */
    double cost(InterceptProblem crossing, double time) {
        return meetings(crossing, time, 1).stream()
                .filter(this::clears)
                .mapToDouble(Meeting::totalDv)
                .findFirst()
                .orElse(NO_FLIGHT);
    }

    double cost(double wait, double time) {
        return cost(crossing(wait, time), time);
    }
}
