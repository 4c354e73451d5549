package orbitlab.tools.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Handle;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.OrbitMarks;
import orbitlab.kit.plot.Paths;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.kit.problem.Case;
import orbitlab.kit.problem.Results;
import orbitlab.mechanics.Endpoints;
import orbitlab.mechanics.State;
import orbitlab.mechanics.Trajectory;
import orbitlab.mechanics.Transfer;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Table;
import orbitlab.units.Dimension;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** The picture of the orbits: the paper's figures 1 and 2. */
public final class OrbitFigure {
    private static final int TABLE_STEPS = 4;

    private final Exploration exploration;
    private final FamilySamples samples;
    private final Endpoints ends;
    private final Box view;
    private final Figure figure;
    private final List<PictureLayer> layers;
    private final boolean showsBurn;

    /** The view that the burn's arrow is sized to. */
    private final Box unpadded;

    /** The marks that depend on which orbit is chosen. */
    private final List<Mark> ofChoice;

    private OrbitFigure(Exploration exploration, Zoom zoom, List<PictureLayer> layers) {
        this.exploration = exploration;
        samples = new FamilySamples(exploration);
        ends = exploration.points().ends();
        this.layers = layers;
        unpadded = zoom.view(exploration);
        Box least = unpadded;
        for (PictureLayer layer : zoom == Zoom.AUTO ? layers : List.<PictureLayer>of()) {
            for (Point point : layer.reach(exploration, least)) {
                least = least.union(Box.square(point, least.size() / 50));
            }
        }
        // A start on the ground, or one that is seen from close by, is shown without its circle and its burn.
        boolean inOrbit = least.contains(Point.ORIGIN)
                && ends.r1() > 1.001 * exploration.points().centre().radius();
        showsBurn = inOrbit && !layers.contains(PictureLayer.VELOCITY);
        Optional<Point> burn = burn(exploration);
        view = zoom == Zoom.AUTO && burn.isPresent()
                ? least.union(Box.square(first().plus(burn.get()), least.size() / 25))
                : least;
        figure = Figure.plane("orbits", Message.of("explore.orbits"), exploration.units(), view);
        figure.add(exploration.points().centre().marks(view));
        figure.add(OrbitMarks.sweep(first(), second(), ends.sweep(), view));
        if (inOrbit || layers.contains(PictureLayer.CIRCLES)) {
            figure.add(Mark.line(MarkStyle.DASHED_GUIDE, Paths.circle(Point.ORIGIN, ends.r1(), 0, 360, view))
                    .named(Message.of("explore.starting-orbit")));
        }
        drawFamily(layers.contains(PictureLayer.SPECIAL) || exploration.chosen().isEmpty());
        ofChoice = marksOfChoice(exploration);
        figure.add(ofChoice).add(Mark.pin(first(), "1")).add(Mark.pin(second(), "2"));
        figure.describe(description(), table());
    }

    /** The picture alone, with nothing to drag or fly. */
    public static Figure of(Exploration exploration, Zoom zoom) {
        return new OrbitFigure(exploration, zoom, List.of()).figure;
    }

    /** The picture as a form's "zoom" and "layer" fields have it, with handles on the points and the flights to play. */
    public static Figure of(Exploration exploration, Form form) {
        var picture = new OrbitFigure(exploration, form.choice("zoom", Zoom.AUTO), PictureLayer.in(form.query()));
        picture.addHandles();
        exploration.chosen().ifPresent(picture::addTracks);
        return picture.figure;
    }

    /** The picture of a family with one orbit chosen, as a way to draw any other choice in the same view. */
    static Function<Exploration, Figure> forAnyChoice(Exploration exploration, Form form) {
        var picture = new OrbitFigure(exploration, form.choice("zoom", Zoom.AUTO), PictureLayer.in(form.query()));
        picture.addHandles();
        return choice -> picture.figure.replacing(picture.ofChoice, picture.marksOfChoice(choice));
    }

    private Point first() {
        return new Point(ends.r1(), 0);
    }

    private Point second() {
        return Point.polar(ends.r2(), ends.sweep());
    }

    /** The burn as an arrow. A small one is drawn longer than in proportion, so that it shows beside the point. */
    private Optional<Point> burn(Exploration choice) {
        return choice.chosen().filter(chosen -> showsBurn && chosen.dv1() > 0).map(chosen -> {
            double share =
                    0.1 + 0.15 * Math.min(1, chosen.dv1() / chosen.orbit().circularSpeed());
            return new Point(chosen.vr1(), chosen.dvt1()).times(share * unpadded.size() / chosen.dv1());
        });
    }

    private void drawFamily(boolean withSpecials) {
        List<Transfer> faint = samples.faint();
        List<String> picks = samples.picks(faint);
        for (int i = 0; i < faint.size(); i++) {
            figure.add(Mark.line(MarkStyle.FAMILY, Paths.arc(faint.get(i), view))
                    .named(Message.of("explore.family"))
                    .linked(Integer.toString(i), samples.hint(faint.get(i)))
                    .picking(List.of(picks.get(i))));
        }
        exploration.specials().forEach((kind, member) -> {
            if (!exploration.isChosen(kind)) {
                Mark arc = Mark.line(kind.style(), Paths.arc(member, view))
                        .named(kind.title())
                        .linked(kind.slug(), Message.of("explore.hint.named", kind.title(), samples.hint(member)))
                        .picking(List.of("case=" + kind.slug()));
                figure.add(withSpecials ? arc : arc.onCall());
            }
        });
        exploration
                .other()
                .ifPresent(other -> figure.add(Mark.line(MarkStyle.OTHER, Paths.whole(other.orbit(), view))
                        .named(Message.of("explore.other"))));
    }

    private List<Mark> marksOfChoice(Exploration choice) {
        List<Mark> marks = new ArrayList<>();
        choice.chosen().ifPresent(chosen -> {
            marks.addAll(OrbitMarks.halfWidth(chosen.orbit(), choice.style(), view));
            marks.addAll(OrbitMarks.periapsis(chosen.orbit(), choice.style(), view));
            List<Mark> flight = OrbitMarks.flight(
                    chosen, choice.style(), choice.points().centre().surface(), view);
            flight.get(1)
                    .named(choice.name())
                    .linked("chosen", Message.of("explore.hint.named", choice.name(), samples.hint(chosen)));
            marks.addAll(flight);
        });
        burn(choice)
                .ifPresent(arrow -> marks.add(Mark.arrow(MarkStyle.BURN, first(), first().plus(arrow))
                        .labelled(Message.of("explore.burn"), arrow.direction())));
        layers.forEach(layer -> marks.addAll(layer.marks(choice, view)));
        return marks;
    }

    private void addHandles() {
        Unit unit = exploration.points().centre().body().units().unit(Dimension.LENGTH);
        var along = new Handle.Dial(Handle.Reads.X, "r1", unit, 0, Double.MAX_VALUE);
        figure.add(new Handle("point1", Message.of("explore.handle.1"), first(), along));
        figure.add(new Handle(
                "point2", Message.of("explore.handle.2"), second(), Handle.radius("r2", unit), Handle.angle("angle")));
    }

    private void addTracks(Transfer chosen) {
        figure.add(track(Track.Role.SUBJECT, exploration.style(), exploration.name(), chosen), exploration.units());
        for (Case kind : Case.SPECIAL) {
            Optional.ofNullable(exploration.specials().get(kind))
                    .filter(member -> !exploration.isChosen(kind))
                    .ifPresent(member -> figure.add(
                            track(Track.Role.RIVAL, kind.style(), kind.title(), member), exploration.units()));
        }
    }

    private static Track track(Track.Role role, MarkStyle style, Message name, Transfer member) {
        return new Track(role, style, name, member.time(), Paths.motion(member));
    }

    private Message description() {
        Units units = exploration.units();
        Message family = Message.of(
                "explore.describe.family",
                exploration.points().centre().noun(),
                units.length(ends.r1()),
                units.length(ends.r2()),
                Units.sweep(ends.sweep()));
        return family.then(exploration
                .chosen()
                .map(chosen -> Message.of(
                        "explore.describe.chosen",
                        Results.kind(chosen.orbit()),
                        Units.eccentricity(chosen.orbit().e()),
                        units.length(chosen.closestApproach()),
                        units.length(chosen.farthest())))
                .orElse(Message.EMPTY));
    }

    private Table table() {
        Transfer shown =
                exploration.chosen().orElseGet(() -> exploration.family().minimumEnergy());
        Trajectory path = shown.orbit().trajectory();
        Units units = exploration.units();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                units.time(0),
                "0°",
                units.length(ends.r1()),
                units.speed(shown.orbit().speed())));
        for (int i = 1; i <= TABLE_STEPS; i++) {
            double time = shown.time() * i / TABLE_STEPS;
            State state = i == TABLE_STEPS ? path.at(shown.arrivalAnomaly()) : path.after(time);
            rows.add(List.of(
                    units.time(time),
                    Units.direction(state.angle()),
                    units.length(state.radius()),
                    units.speed(state.speed())));
        }
        Message name = exploration.chosen().isPresent() ? exploration.name() : Case.MIN_ENERGY.title();
        return Table.of(Message.of("explore.table.orbit", name), rows);
    }
}
