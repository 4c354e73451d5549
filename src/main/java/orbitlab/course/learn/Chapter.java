package orbitlab.course.learn;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Query;

/** The chapters, in reading order. */
public enum Chapter {
    HIT_THE_TARGET("reading-an-orbit", "paper-example", "c", "b", Chapter.TWO_POINTS),
    THREE_NUMBERS("reading-an-orbit", "paper-example", "ba", "ca", "twist-1", "shape-1"),
    ONE_CHOICE("family-and-limits", "paper-example", "c", "ab", Chapter.TWO_POINTS),
    WHERE_IT_ENDS("family-and-limits", "long-way", "b", "ca", "fast-2"),
    THREE_KINDS_OF_BEST("roundest-lowest-cheapest", "paper-example", "b", "bc", Chapter.LEAST_ENERGY),
    OPPOSITE_POINTS("hohmann", "hohmann", "c", "ab", "opposite-1"),
    TIME_IS_AREA("time-of-flight", "simpson-fails", "c", "bc", "flight-1"),
    ON_TIME("geo-intercept", "geo-intercept", "a", "c", "late-1"),
    CATCH_UP("catch-a-station", "phasing-lap", "b", "ab", "station-1");

    /** The page that follows the last chapter and its lab. */
    public static final Link SUMMARY = new Link(Message.of("learn.summary.title"), "/learn/summary");

    private static final String TWO_POINTS = "/explore?r1=12000&r2=16000&angle=90&figure=diagram-geometry";
    private static final String LEAST_ENERGY = "/explore?r1=9000&r2=15000&angle=120&case=min-energy&figure=orbits";

    private final String lab;
    private final String scenario;
    private final String rightChoices;
    private final String rightChecks;

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<String> situations;

    /**
     * @param rightChoices the right letter of each of its predictions
     * @param rightChecks the same for the questions at its end
     * @param situations for each prediction, the id of a figure that does not give the answer away, or the address of another page's
     */
    Chapter(String lab, String scenario, String rightChoices, String rightChecks, String... situations) {
        this.situations = List.of(situations);
        this.lab = lab;
        this.scenario = scenario;
        this.rightChoices = rightChoices;
        this.rightChecks = rightChecks;
    }

    /** The chapter that teaches the equation with a number in the paper. */
    public static Optional<Chapter> teaching(int equation) {
        return Optional.ofNullable(
                switch (equation) {
                    case 1, 3, 6, 7, 8, 9 -> THREE_NUMBERS;
                    case 12, 13, 22 -> ONE_CHOICE;
                    case 2, 4, 5, 14 -> WHERE_IT_ENDS;
                    case 15, 16, 17, 18 -> THREE_KINDS_OF_BEST;
                    case 19, 20 -> TIME_IS_AREA;
                    case 21 -> CATCH_UP;
                    default -> null;
                });
    }

    /** What follows a lab in the course, if that lab is on its path. */
    public static Optional<Link> afterLab(String labPath) {
        return Stream.of(values())
                .filter(it -> it.leadsToLab() && it.labPath().equals(labPath))
                .findFirst()
                .map(it -> it.next()
                        .map(next -> new Link(next.title(), next.path()))
                        .orElse(SUMMARY));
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

    public Optional<Chapter> previous() {
        return numbered(number() - 1);
    }

    public Optional<Chapter> next() {
        return numbered(number() + 1);
    }

    /** Whether its lab comes next. A lab that two chapters prepare for follows the second. */
    public boolean leadsToLab() {
        return next().filter(it -> it.lab.equals(lab)).isEmpty();
    }

    public Message title() {
        return Message.of("learn." + slug() + ".title");
    }

    /** What it is about, in a sentence that gives no prediction away. */
    public Message idea() {
        return Message.of("learn." + slug() + ".idea");
    }

    /** The key of one of its passages, for "lab:exposition". */
    public String passage(String name) {
        return "chapters." + slug() + "." + name;
    }

    public boolean hasPassage(String name) {
        return Messages.has(passage(name));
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

    public String labName() {
        return lab;
    }

    public String labPath() {
        return "/labs/" + lab;
    }

    /** A problem in the explorer that follows on from it. */
    public String explorerPath() {
        return "/s/" + scenario;
    }

    /** A small picture of it, as SVG. */
    public Localizable thumbnail() {
        int typical = switch (this) {
            case HIT_THE_TARGET -> 2;
            case TIME_IS_AREA, THREE_KINDS_OF_BEST, CATCH_UP -> 1;
            default -> 0;
        };
        return liveFigures(new Form("learn", path(), Query.EMPTY))
                .get(typical)
                .figures()
                .get(0)
                .thumbnail(160, 110);
    }

    List<LiveFigure> liveFigures(Form form) {
        var controls = new Controls(form);
        return switch (this) {
            case HIT_THE_TARGET -> TargetChapter.liveFigures(controls);
            case THREE_NUMBERS -> ElementsChapter.liveFigures(controls);
            case ONE_CHOICE -> OneChoiceChapter.liveFigures(controls);
            case WHERE_IT_ENDS -> LimitsChapter.liveFigures(controls);
            case THREE_KINDS_OF_BEST -> BestChapter.liveFigures(controls);
            case OPPOSITE_POINTS -> OppositeChapter.liveFigures(controls);
            case TIME_IS_AREA -> TimeChapter.liveFigures(controls);
            case ON_TIME -> SearchChapter.liveFigures(controls);
            case CATCH_UP -> CatchUpChapter.liveFigures(controls);
        };
    }

    /** Its predictions. */
    public List<Guess> guesses(Query query) {
        return Guess.read(this, Guess.PREDICTION, rightChoices, query);
    }

    /** The questions at its end. */
    List<Guess> checks(Query query) {
        return Guess.read(this, Guess.CHECK, rightChecks, query);
    }

    private static Optional<Chapter> numbered(int number) {
        return Stream.of(values()).filter(it -> it.number() == number).findFirst();
    }
}
