package orbitlab.tools.explore;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import orbitlab.kit.page.ToolOutput;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Frames;
import orbitlab.kit.plot.Point;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.Solution;
import orbitlab.kit.problem.Solver;
import orbitlab.kit.problem.TwoPoints;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Slider;

/** The pictures and answers at every stop of the explorer's slider, so that sliding needs no request. */
final class FamilyFrames {

    /** An orbit slower than this place in the family is shown in a much wider view than the usual ones. */
    private static final double FAR_OUT = -0.5;

    private static final String[] CHOICE = {"case", "time", "timeUnit", "p", "cr", "branch"};

    private FamilyFrames() {}

    /** Where they are. The address names the chosen orbit only if that widens the view, so that most slides can share one. */
    static String address(Exploration exploration, Form form) {
        Query query = form.query()
                .only(ExplorePage.PAGE.parameters().toArray(String[]::new))
                .without("budget", "tilt", "intervals");
        boolean farOut = exploration.chosen().filter(it -> it.x() < FAR_OUT).isPresent();
        return Request.frames(farOut ? query : query.without(CHOICE), Exploration.PATH, "family");
    }

    static Response of(Form form, Locale language) {
        Exploration asked = Exploration.read(form);
        TwoPoints points = asked.points();
        Slider slider = new FamilySamples(asked).slider();
        Transfer shown = asked.chosen().orElseGet(() -> asked.family().at(0, asked.revs()));
        Exploration base = choosing(asked, new Solution(points, Case.TIME, shown));
        Function<Exploration, Figure> picture = OrbitFigure.forAnyChoice(base, form);
        var charts = new FamilyCharts(base, Overlay.read(form, points));
        Figure times = charts.time();
        Figure burns = charts.impulse();
        form.checkReadable();
        var frames = new Frames(language);
        for (String stop : slider.stops()) {
            Form at = Exploration.form(form.query().without(CHOICE).with(slider.field(), stop));
            at.use(form.units());
            at.attempt(() -> new Solver(points, at).solve())
                    .ifPresentOrElse(
                            solution -> {
                                Transfer member = solution.transfer();
                                double label = points.label().of(member.orbit());
                                frames.add(
                                        List.of(
                                                picture.apply(choosing(asked, solution)),
                                                times.moving("chosen", new Point(label, member.time())),
                                                burns.moving("chosen", new Point(label, member.dv1()))),
                                        ToolOutput.texts(ExploreResults.headline(member, points.units())));
                            },
                            () -> frames.add(List.of(), Map.of()));
        }
        return frames.response();
    }

    private static Exploration choosing(Exploration family, Solution solution) {
        return new Exploration(family.points(), Optional.of(solution), family.revs(), family.specials());
    }
}
