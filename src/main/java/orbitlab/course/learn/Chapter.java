package orbitlab.course.learn;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;

/** The chapters, in reading order. */
public enum Chapter {
    HIT_THE_TARGET(TargetChapter::liveFigures, "reading-an-orbit", "paper-example", "c", Chapter.TWO_POINTS),
    THREE_NUMBERS(ElementsChapter::liveFigures, "reading-an-orbit", "paper-example", "ba", "twist-1", "shape-1"),
    ONE_CHOICE(FamilyChapters::oneChoice, "family-and-limits", "paper-example", "c", Chapter.TWO_POINTS),
    WHERE_IT_ENDS(FamilyChapters::whereItEnds, "family-and-limits", "long-way", "b", "fast-2"),
    THREE_KINDS_OF_BEST(
            BestChapter::liveFigures, "roundest-lowest-cheapest", "paper-example", "b", Chapter.LEAST_ENERGY),
    OPPOSITE_POINTS(OppositeChapter::liveFigures, "hohmann", "hohmann", "c", "opposite-1"),
    TIME_IS_AREA(TimeChapter::liveFigures, "time-of-flight", "simpson-fails", "c", "sweeping-1"),
    ON_TIME(SearchChapter::liveFigures, "geo-intercept", "geo-intercept", "a", "late-1");

    private static final String TWO_POINTS = "/explore?r1=12000&r2=16000&angle=90&figure=diagram-geometry";
    private static final String LEAST_ENERGY = "/explore?r1=9000&r2=15000&angle=120&case=min-energy&figure=orbits";

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
    private final Function<Controls, List<LiveFigure>> figures;

    private final String lab;
    private final String scenario;
    private final String rightChoices;

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<String> situations;

    /**
     * @param rightChoices the right letter of each of its predictions
     * @param situations for each prediction, the id of a figure that does not give the answer away, or the address of another page's
     */
    Chapter(
            Function<Controls, List<LiveFigure>> figures,
            String lab,
            String scenario,
            String rightChoices,
            String... situations) {
        this.situations = List.of(situations);
        this.figures = figures;
        this.lab = lab;
        this.scenario = scenario;
        this.rightChoices = rightChoices;
    }

    public String slug() {
        return Slug.of(this);
    }

    public int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    public String path() {
        return "/learn/" + slug();
    }

    public Message title() {
        return Message.of("learn." + slug() + ".title");
    }

    /** Its one idea, in a sentence that gives no prediction away. */
    public Message idea() {
        return Message.of("learn." + slug() + ".idea");
    }

    /** The letter of the right choice in one of its predictions, counted from 0. */
    public String rightChoice(int prediction) {
        return rightChoices.substring(prediction, prediction + 1);
    }

    /** The address of the picture that sets the scene for one of its predictions. */
    public String situation(int prediction) {
        String figure = situations.get(prediction);
        return figure.startsWith("/") ? figure : path() + "?figure=" + figure;
    }

    public String labPath() {
        return "/labs/" + lab;
    }

    /** A problem in the explorer that follows on from it. */
    public String explorerPath() {
        return "/s/" + scenario;
    }

    List<LiveFigure> liveFigures(Form form) {
        return figures.apply(new Controls(form));
    }

    public List<Guess> guesses(Query query) {
        return IntStream.range(0, rightChoices.length())
                .mapToObj(i -> Guess.read(this, i + 1, rightChoices.substring(i, i + 1), query))
                .toList();
    }
}
