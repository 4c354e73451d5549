package orbitlab.tools.rendezvous;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.page.ToolView;
import orbitlab.kit.page.Topic;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Body;
import orbitlab.kit.walkthrough.Working;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.DecimalCommas;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Readout;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The page /catch, where a student tries one burn of their own before they see the answer. */
public final class MissionPage {
    private static final String PATH = "/catch";

    public static final PageDeclaration PAGE = RendezvousPage.readingAChase(
                    new PageDeclaration("missions", Route.heavy(PATH, MissionPage::page), MissionPage::figure))
            .reading("mission", "answer")
            .reading(Dimension.SPEED, "forward", "outward")
            .listedUnder(Topic.REAL_PROBLEMS);

    /** A station 400 km up takes 92.6 minutes for a lap, and one degree of its orbit is 118.3 km. */
    private static final List<String> MISSIONS = List.of(
            "a1=400&anomaly2=0.169&time=92min",
            "a1=400&anomaly2=-0.2536&time=92min",
            "a1=400&anomaly2=0.169&time=46min",
            "a1=380&anomaly2=0.4&time=46min",
            "a1=410&anomaly2=0.2536&time=20min");

    /** A time within this share of a lap is called one lap. */
    private static final double ABOUT = 0.02;

    private MissionPage() {}

    /**
     * @param number which mission it is, or 0 for a problem that the link itself gives
     * @param kept the parameters that the form carries unseen
     */
    record View(
            Form form,
            ToolOutput output,
            int number,
            int count,
            List<Integer> numbers,
            Query kept,
            Optional<Outcome> outcome)
            implements ToolView {}

    /**
     * @param task what to do, with the numbers
     * @param verdict what happened, or "" before any burn
     * @param advice what to change after a miss
     * @param answer the best burn in words, or "" until it is asked for
     */
    record Outcome(
            Message task,
            Message verdict,
            Coach.Advice advice,
            boolean arrived,
            Message answer,
            String aim,
            String worked) {}

    /** The missions, in order. */
    public static List<Link> links() {
        return IntStream.rangeClosed(1, MISSIONS.size())
                .mapToObj(number -> new Link(Message.of("missions.numbered", number), PATH + "?mission=" + number))
                .toList();
    }

    private static Response page(Request request) {
        var form = new Form("missions", PATH, request.query());
        int number = number(form);
        Optional<OwnBurn> flown = form.attempt(() -> fly(form, number));
        ToolOutput output = flown.map(it -> output(it, form)).orElse(ToolOutput.EMPTY);
        Query kept = number > 0 ? Query.EMPTY.with("mission", Integer.toString(number)) : problem(form.query(), 0);
        return output.respond(
                request,
                () -> new View(
                        form,
                        output,
                        number,
                        MISSIONS.size(),
                        IntStream.rangeClosed(1, MISSIONS.size()).boxed().toList(),
                        kept,
                        flown.map(it -> outcome(it, form, number))));
    }

    private static Figure figure(Query query) {
        var form = new Form("missions", PATH, query);
        Figure figure = new MissionFigures(fly(form, number(form)), form.units()).fromTarget(form.ticked("answer"));
        form.check();
        return figure;
    }

    private static int number(Form form) {
        return form.query().has("a1") ? 0 : form.whole("mission", 1, MISSIONS.size(), 1);
    }

    private static Query problem(Query query, int number) {
        return number == 0
                ? DecimalCommas.inAnyLanguage(query)
                        .only(RendezvousPage.PAGE.parameters().toArray(String[]::new))
                : Query.parse("measure=altitude&a2=400&wait=0&" + MISSIONS.get(number - 1));
    }

    private static OwnBurn fly(Form form, int number) {
        Form chase = Chase.form(problem(form.query(), number));
        Schedule schedule;
        try {
            schedule = Schedule.read(Chase.read(chase), chase);
        } catch (Refusal refusal) {
            throw new Refusal(
                    refusal.status(),
                    "mission",
                    refusal.detail(),
                    new Link(Message.of("missions.mend"), chase.query().on(Chase.PATH)));
        }
        Units units = schedule.chase().units();
        form.use(schedule.chase().centre().body() == Body.CANONICAL ? units : units.with(Unit.M_PER_S));
        return OwnBurn.read(schedule, form);
    }

    private static boolean hasBurn(Form form) {
        return form.status() == 200
                && (form.query().has("forward") || form.query().has("outward"));
    }

    private static ToolOutput output(OwnBurn own, Form form) {
        var figures = new MissionFigures(own, form.units());
        Figure seen = figures.fromTarget(form.ticked("answer"));
        return new ToolOutput(seen, List.of(figures.fromAbove().onClockOf(seen)), headline(own, form));
    }

    private static List<Readout> headline(OwnBurn own, Form form) {
        Units units = form.units();
        return !hasBurn(form)
                ? List.of()
                : List.of(
                        Readout.of("missions.result.miss", units.length(own.miss())),
                        Readout.of("missions.result.totalDv", speed(own.totalDv(), units)),
                        Readout.of(
                                "missions.result.bestDv",
                                speed(own.schedule().chosen().totalDv(), units)),
                        Readout.of(
                                "missions.result.score",
                                Message.of(
                                        "missions.stars",
                                        "★".repeat(own.stars()) + "☆".repeat(3 - own.stars()),
                                        own.stars())));
    }

    private static Outcome outcome(OwnBurn own, Form form, int number) {
        Units units = form.units();
        Unit speed = units.unit(Dimension.SPEED);
        Point aim = own.straightAtTarget();
        Point best = own.best();
        return new Outcome(
                Message.of(
                                "missions.task",
                                TargetView.whereIs(own.seen().start(), units),
                                TargetView.roughly(own.goal(), units),
                                units.suited(Dimension.TIME, own.schedule().time())
                                        .format(own.schedule().time(), 4))
                        .then(laps(own.schedule(), units)),
                hasBurn(form) ? verdict(own, units) : Message.EMPTY,
                hasBurn(form) && own.stars() < 2 ? new Coach(own, speed).advice() : Coach.Advice.NONE,
                hasBurn(form) && own.stars() >= 2,
                form.ticked("answer")
                        ? Message.of("missions.answer", speed(best.x(), units), speed(best.y(), units))
                                .then(number > 0 ? Message.of("missions.lesson." + number) : Message.EMPTY)
                        : Message.EMPTY,
                form.query()
                        .with("forward", Figures.typed(speed.count(aim.x()), 3))
                        .with("outward", Figures.typed(speed.count(Working.clean(aim.y(), 1e6 * aim.length())), 3))
                        .on(PATH),
                problem(form.query(), number).on(Chase.PATH));
    }

    /** Sets the flight time beside the time of the target's lap. */
    private static Message laps(Schedule schedule, Units units) {
        double period = Chase.period(schedule.target());
        double laps = schedule.time() / period;
        if (Math.abs(laps - 1) < ABOUT || Math.abs(laps - 0.5) < ABOUT / 2) {
            return Message.of(laps > 0.75 ? "missions.lap.one" : "missions.lap.half");
        }
        return Message.of(
                "missions.lap.other", units.suited(Dimension.TIME, period).format(period, 3));
    }

    private static Message verdict(OwnBurn own, Units units) {
        if (own.stars() >= 2) {
            return Message.of(own.stars() == 3 ? "missions.perfect" : "missions.caught");
        }
        return Message.of("missions.missed", TargetView.whereIs(own.seen().end(), units));
    }

    private static String speed(double value, Units units) {
        return units.unit(Dimension.SPEED).format(value, 3);
    }
}
