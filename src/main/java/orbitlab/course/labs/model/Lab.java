package orbitlab.course.labs.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import orbitlab.course.learn.Chapter;
import orbitlab.kit.page.Lazy;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.PageList;
import orbitlab.kit.page.Sketch;
import orbitlab.kit.page.Value;
import orbitlab.kit.problem.Centre;
import orbitlab.platform.content.ContentWords;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;

/** A lab as its file describes it, before a variant gives it numbers. */
public final class Lab {
    /** The parameters of a lab's page that are not answers, and so cannot name a question. */
    static final List<String> OWN_PARAMETERS =
            List.of("variant", "student", "summary", "check", "hint", "view", "figure", "part");

    private static final int MOST_QUESTIONS = 20;

    private final Yaml source;
    private final String name;
    private final Message title;
    private final Message teaches;
    private final int minutes;
    private final Optional<Chapter> chapter;
    private final Prose story;
    private final PageDeclaration page;
    private final Fields query;
    private final Centre centre;
    private final Variants variants;
    private final List<Sketch.Part> plot;
    private final boolean throughBody;
    private final List<Question> questions = new ArrayList<>();
    private final Supplier<Localizable> thumbnail =
            Lazy.of(() -> variant(0).figure().thumbnail(320, 170));
    private final Map<String, Map<String, Value>> opened = new ConcurrentHashMap<>();

    /** Reads a file. It throws a ContentError for the first mistake in its form; {@link LabCheck} finds the rest. */
    Lab(Yaml file, PageList pages) {
        source = file.only(
                "version",
                "kind",
                "name",
                "language",
                "title",
                "teaches",
                "minutes",
                "chapter",
                "story",
                "page",
                "query",
                "numbers",
                "vary",
                "skip",
                "plot",
                "through-body",
                "questions");
        name = file.get("name").name();
        title = ContentWords.message(file.get("title"));
        teaches = ContentWords.message(file.get("teaches"));
        minutes = file.find("minutes").map(it -> it.whole(1, 600)).orElse(20);
        chapter = file.find("chapter").map(it -> it.oneOf(Chapter.values()));
        story = Prose.read(file.get("story"));
        page = file.find("page").map(pages::read).orElse(pages.usual());
        query = file.find("query").map(it -> Fields.read(it, page)).orElse(Fields.NONE);
        centre = readCentre(file, page);
        variants = new Variants(file, page, centre.body().units());
        plot = file.find("plot").map(QuestionReader::layers).orElse(List.of(Sketch.Part.FAMILY));
        throughBody = file.find("through-body").map(Yaml::yes).orElse(false);
        Set<String> taken = new HashSet<>(variants.numbers(0).keySet());
        for (Yaml item : file.get("questions").items()) {
            Question question = QuestionReader.read(item, page, pages);
            if (!taken.add(question.name())) {
                throw item.get("name").mistake(Message.of("labs.file.name-taken", question.name()));
            }
            for (String given : question.given().keySet()) {
                if (!taken.add(given)) {
                    throw item.get("given").get(given).mistake(Message.of("labs.file.name-taken", given));
                }
            }
            questions.add(question);
        }
        if (questions.isEmpty() || questions.size() > MOST_QUESTIONS) {
            throw file.get("questions").mistake(Message.of("labs.file.question-count", MOST_QUESTIONS));
        }
    }

    public String name() {
        return name;
    }

    public Message title() {
        return title;
    }

    public Message teaches() {
        return teaches;
    }

    /** Whether its story is shown in English to a reader of another language. */
    public boolean isUntranslated(Locale language) {
        return story.text().fallsBack(language);
    }

    public int minutes() {
        return minutes;
    }

    public int questionCount() {
        return questions.size();
    }

    /** How many questions count in the score. */
    public int markedCount() {
        return (int) questions.stream().filter(Question::marked).count();
    }

    /** The chapter of Learn that explains it. */
    public Optional<Chapter> chapter() {
        return chapter;
    }

    /** What a page finds at an address that a question links to. It is kept, since a launch window takes a whole plot to find. */
    Map<String, Value> resultsAt(PageDeclaration linked, Query fields) {
        return opened.computeIfAbsent(fields.on(linked.path()), address -> {
            try {
                return linked.solve(fields).results();
            } catch (Refusal refusal) {
                return Map.of();
            }
        });
    }

    /** How many variants have numbers of their own. Later ones repeat them. */
    public int distinctVariants() {
        return variants.count();
    }

    public String path() {
        return "/labs/" + name;
    }

    /** The lab with one variant's numbers. Variant 0 has the printed ones. */
    public Variant variant(int number) {
        return new Variant(this, number, Calculation.start(this, variants.numbers(number)));
    }

    /** A small picture of its problem, as SVG. */
    public Localizable thumbnail() {
        return thumbnail.get();
    }

    public Yaml source() {
        return source;
    }

    Prose story() {
        return story;
    }

    PageDeclaration page() {
        return page;
    }

    Fields query() {
        return query;
    }

    Centre centre() {
        return centre;
    }

    Variants variants() {
        return variants;
    }

    List<Sketch.Part> plot() {
        return plot;
    }

    boolean throughBody() {
        return throughBody;
    }

    public List<Question> questions() {
        return questions;
    }

    public Optional<Question> question(String questionName) {
        return questions.stream().filter(it -> it.name().equals(questionName)).findFirst();
    }

    private static Centre readCentre(Yaml file, PageDeclaration page) {
        Map<String, Yaml> fields = file.find("query").map(Yaml::entries).orElse(Map.of());
        Query query = Query.EMPTY;
        for (String field : List.of("body", "mu", "bodyRadius")) {
            file.get("numbers").find(field).ifPresent(misplaced -> {
                throw misplaced.mistake(Message.of("labs.file.centre-in-query", field));
            });
            Yaml value = fields.get(field);
            query = value == null ? query : query.with(field, value.text());
        }
        try {
            return page.centre(query);
        } catch (Refusal refusal) {
            throw fields.getOrDefault(refusal.field(), file.get("query")).mistake(refusal.detail());
        }
    }
}
