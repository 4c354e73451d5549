package orbitlab.course.labs.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orbitlab.course.labs.marking.LineCheck;
import orbitlab.course.labs.marking.Trials;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.web.LanguageChoice;
import orbitlab.platform.web.Query;

/** The link that holds all of a student's work on one variant: answers, hints taken, trials and name. In a class, the server keeps it.
 *
 * @param solutionsOpen whether the help goes on from the hints to the solution
 */
public record LabLink(Variant variant, Query query, boolean solutionsOpen) {
    /** These names contain a dot, so they cannot clash with a question's. */
    private static final String SHOW_ALL = "all.shown";

    private static final String SKIP = ".skip";

    /** Whether a query holds more than which numbers to show, and how. */
    static boolean isPersonal(Query query) {
        return !query.without("variant", "view", "figure", LanguageChoice.PARAMETER)
                .toString()
                .isEmpty();
    }

    /** Whether it holds any answer, hint or skip. */
    public boolean begun() {
        return questions().stream().anyMatch(this::touched);
    }

    boolean touched(Question question) {
        return query.has(question.name()) || help(question) > 0 || skipped(question);
    }

    public boolean skipped(Question question) {
        return query.has(question.name() + SKIP);
    }

    boolean showsAll() {
        return query.has(SHOW_ALL);
    }

    /** The parameters that hold this attempt, and no others. */
    public Query state() {
        Query state = Query.EMPTY.with("variant", query.get("variant"));
        for (Question question : questions()) {
            int help = help(question);
            state = state.with(question.name(), query.get(question.name()))
                    .with(helpName(question), help == 0 ? "" : Integer.toString(help));
            state = state.with(question.name() + SKIP, skipped(question) ? "yes" : "");
            for (int line = 1; line <= LineCheck.MOST; line++) {
                String name = LineCheck.name(question, line);
                state = query.has(name) ? state.with(name, query.get(name)) : state;
            }
            Optional<Trials> trials = Trials.of(variant, question);
            if (trials.isPresent()) {
                state = state.with(trials.get().name(), trials.get().kept(query));
            }
        }
        return state.with(SHOW_ALL, showsAll() ? "yes" : "").with("student", query.get("student"));
    }

    /** The part of the state that the form has no visible field for. */
    public List<Map.Entry<String, String>> hidden() {
        return state().entries().stream()
                .filter(it -> !it.getValue().isEmpty()
                        && (it.getKey().equals("variant") || it.getKey().matches(".*\\.(?!line).*")))
                .toList();
    }

    /**
     * Two characters for each answer. The Enter key cannot say which field it was pressed in, so the form sends these
     * back, and the answer that no longer matches them is the place to return to.
     */
    public String fingerprint() {
        return questions().stream().map(this::fingerprint).collect(Collectors.joining("", "-", ""));
    }

    /** Where a button of the form leads: a tidy link, with any hint counted, that opens at the button's question. */
    String afterButton(String view) {
        return afterButtons().with("view", view).on(variant.lab().path()) + "#" + place();
    }

    /** The state, once a hint, a skip or "show all" that was pressed has been counted. */
    public Query afterButtons() {
        Query next = hinted().map(it ->
                        state().with(helpName(it), Integer.toString(Math.min(allowed(it), help(it) + 1))))
                .orElseGet(this::state);
        return skipping().isPresent() || query.get("check").equals(SHOW_ALL)
                ? next.with(query.get("check"), "yes")
                : next;
    }

    /** The question for which help was asked. */
    public Optional<Question> hinted() {
        return find(query.get("hint"));
    }

    private Optional<Question> skipping() {
        String pressed = query.get("check");
        return pressed.endsWith(SKIP) ? find(pressed.substring(0, pressed.length() - SKIP.length())) : Optional.empty();
    }

    /** The id of the place on the page to come back to. */
    public String place() {
        return hinted().or(() -> find(query.get("check")))
                .or(() -> skipping()
                        .map(it -> questions()
                                .get(Math.min(
                                        questions().indexOf(it) + 1, questions().size() - 1))))
                .or(() -> query.get("check").startsWith("-") ? changed() : Optional.empty())
                .map(question -> "q-" + question.name())
                .orElse("questions");
    }

    private List<Question> questions() {
        return variant.lab().questions();
    }

    private Optional<Question> find(String name) {
        return variant.lab().question(name);
    }

    private Optional<Question> changed() {
        String before = query.get("check");
        return questions().stream()
                .filter(it ->
                        !before.startsWith(fingerprint(it), 1 + 2 * questions().indexOf(it)))
                .reduce((earlier, later) -> later);
    }

    private String fingerprint(Question question) {
        return Integer.toString(36 * 36 + Math.floorMod(typed(question).hashCode(), 36 * 36), 36)
                .substring(1);
    }

    private String typed(Question question) {
        return IntStream.rangeClosed(1, LineCheck.MOST)
                .mapToObj(line -> query.get(LineCheck.name(question, line)))
                .collect(Collectors.joining("", query.get(question.name()), ""));
    }

    /** How many of a question's hints, and then its solution, have been asked for. */
    public int help(Question question) {
        String count = query.get(helpName(question)).strip();
        return count.matches("\\d{1,9}") ? Math.min(Integer.parseInt(count), allowed(question)) : 0;
    }

    /** The most help that may be had now. */
    int allowed(Question question) {
        return most(question) - (solutionsOpen ? 0 : 1);
    }

    public static int most(Question question) {
        return question.hints().size() + 1;
    }

    private static String helpName(Question question) {
        return question.name() + ".hints";
    }
}
