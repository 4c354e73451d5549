package orbitlab.kit.consequences;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import orbitlab.kit.plot.Box;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.plot.Mark;
import orbitlab.kit.plot.MarkStyle;
import orbitlab.kit.plot.Point;
import orbitlab.kit.plot.Track;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.units.Dimension;
import orbitlab.units.Figures;
import orbitlab.units.Unit;
import orbitlab.units.Units;

/** What a wrong value leads to: a sentence, and the marks that show it. Make it with {@link #of}, then describe it further. */
public final class Consequence {
    /** An amount is rough, so that the right answer cannot be worked back from it. */
    private static final int FIGURES = 2;

    private final String outcome;
    private final Message place;
    private final List<Function<Box, List<Mark>>> drawings = new ArrayList<>();
    private final List<Point> reach = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();
    private Unit unit = Unit.ONE;
    private OptionalDouble amount = OptionalDouble.empty();
    private boolean standsAlone;
    private String subject = "";

    private Consequence(String outcome, Message place) {
        this.outcome = outcome;
        this.place = place;
    }

    /** Its words are "consequences.{outcome}", and "consequences.{outcome}.by" if it has an amount. */
    public static Consequence of(String outcome) {
        return of(outcome, Message.EMPTY);
    }

    /** The same, for words that name a place or a body. */
    public static Consequence of(String outcome, Message place) {
        return new Consequence(outcome, place);
    }

    /** Gives the size of the miss, without its sign. */
    public Consequence by(Dimension dimension, double quantity, Units units) {
        unit = units.suited(dimension, quantity);
        amount = OptionalDouble.of(Figures.round(unit.count(Math.abs(quantity)), FIGURES) * unit.size());
        return this;
    }

    /** Adds marks, and the places that should be in view for them. */
    public Consequence drawing(List<Point> places, Function<Box, List<Mark>> marks) {
        reach.addAll(places);
        drawings.add(marks);
        return this;
    }

    /** Adds a flight that is drawn, and can be played. */
    public Consequence flying(FlownPath path, MarkStyle style) {
        if (path.time() > 0) {
            tracks.add(path.track(style, Message.EMPTY));
            drawing(path.outline(), view -> path.marks(style, view));
        }
        return this;
    }

    public Consequence flying(FlownPath path) {
        return flying(path, MarkStyle.ATTEMPT);
    }

    /** Marks where the student's number leads, and joins that to where it should lead. */
    public Consequence missing(Point reached, Point wanted) {
        return drawing(
                List.of(reached, wanted),
                view -> List.of(
                        Mark.line(MarkStyle.GUIDE, reached, wanted),
                        Mark.dot(MarkStyle.ATTEMPT, reached)
                                .bold()
                                .labelled(
                                        Message.of("consequences.you"),
                                        reached.minus(wanted).direction())));
    }

    /** Names the number as "consequences.this.{subject}" does, which says what is taken to be right where a reader could doubt it. */
    public Consequence naming(String subject) {
        this.subject = subject;
        return this;
    }

    /** Says that its marks are a picture of their own, in which the problem's points have no place. */
    public Consequence standingAlone() {
        standsAlone = true;
        return this;
    }

    /**
     * The sentence.
     *
     * @param secret tells which amounts would give an answer away, so that the sentence goes without its amount
     */
    public Message sentence(String result, DoublePredicate secret) {
        String named = "consequences.this." + (subject.isEmpty() ? result : subject);
        Message number = Message.of(Messages.has(named) ? named : "consequences.this.value");
        return amount.isEmpty() || secret.test(amount.getAsDouble())
                ? Message.of("consequences." + outcome, number, place)
                : Message.of(
                        "consequences." + outcome + ".by", number, place, unit.format(amount.getAsDouble(), FIGURES));
    }

    public boolean isDrawn() {
        return !drawings.isEmpty();
    }

    public boolean standsAlone() {
        return standsAlone;
    }

    public List<Point> reach() {
        return reach;
    }

    public void addTo(Figure figure) {
        drawings.forEach(drawing -> figure.add(drawing.apply(figure.view())));
        tracks.forEach(track -> figure.add(track, Units.METRIC));
        figure.untimed();
    }
}
