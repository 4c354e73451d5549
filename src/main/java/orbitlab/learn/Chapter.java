package orbitlab.learn;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import orbitlab.web.Form;
import orbitlab.web.Query;
import orbitlab.web.Words;

/** The chapters, in reading order. */
public enum Chapter {
    HIT_THE_TARGET(TargetChapter::exhibits, "reading-an-orbit", "paper-example", "c"),
    THREE_NUMBERS(ElementsChapter::exhibits, "reading-an-orbit", "paper-example", "ba"),
    ONE_CHOICE(FamilyChapters::oneChoice, "family-and-limits", "paper-example", "c"),
    WHERE_IT_ENDS(FamilyChapters::whereItEnds, "family-and-limits", "long-way", "b"),
    THREE_KINDS_OF_BEST(BestChapter::exhibits, "roundest-lowest-cheapest", "paper-example", "b"),
    OPPOSITE_POINTS(OppositeChapter::exhibits, "hohmann", "hohmann", "c"),
    TIME_IS_AREA(TimeChapter::exhibits, "time-of-flight", "simpson-fails", "c"),
    ON_TIME(SearchChapter::exhibits, "geo-intercept", "geo-intercept", "a");

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
    private final Function<Controls, List<Exhibit>> figures;

    private final String lab;
    private final String scenario;
    private final String rightChoices;

    /** @param rightChoices the right letter of each of its predictions */
    Chapter(Function<Controls, List<Exhibit>> figures, String lab, String scenario, String rightChoices) {
        this.figures = figures;
        this.lab = lab;
        this.scenario = scenario;
        this.rightChoices = rightChoices;
    }

    public String slug() {
        return Words.slug(this);
    }

    public int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    public String path() {
        return "/learn/" + slug();
    }

    public String title() {
        return Words.say("learn." + slug() + ".title");
    }

    /** Its one idea, in a sentence that gives no prediction away. */
    public String idea() {
        return Words.say("learn." + slug() + ".idea");
    }

    /** The letter of the right choice in one of its predictions, counted from 0. */
    public String rightChoice(int prediction) {
        return rightChoices.substring(prediction, prediction + 1);
    }

    public String labPath() {
        return "/labs/" + lab;
    }

    /** A problem in the explorer that follows on from it. */
    public String explorerPath() {
        return "/s/" + scenario;
    }

    List<Exhibit> exhibits(Form form) {
        return figures.apply(new Controls(form));
    }

    public List<Guess> guesses(Query query) {
        return IntStream.range(0, rightChoices.length())
                .mapToObj(i -> Guess.read(this, i + 1, rightChoices.substring(i, i + 1), query))
                .toList();
    }
}
