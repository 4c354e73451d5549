package orbitlab.teaching.worksheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Labs;
import orbitlab.course.scenarios.Scenario;
import orbitlab.course.scenarios.Scenarios;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Notice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Site;
import orbitlab.teaching.roster.Person;
import orbitlab.teaching.roster.Roster;

/**
 * What a teacher asks for.
 *
 * @param variants the variant of each student's copy; just 0 for one copy with the printed numbers
 * @param students the names for the first copies, from a roster
 */
record WorksheetRequest(
        Message title,
        Paper paper,
        List<Scenario> scenarios,
        List<Lab> labs,
        List<Integer> variants,
        List<String> students) {
    static final int MOST_VARIANTS = 200;

    private static final int LONGEST_TITLE = 120;
    private static final int MOST_OWN = 12;
    private static final int LAST_FIRST = 1_000_000;

    enum Paper {
        A4,
        LETTER
    }

    /** Reads the form, and throws its first refusal. */
    static WorksheetRequest read(Form form, Scenarios scenarios, Labs labs) {
        String title = form.text("title").strip();
        if (title.length() > LONGEST_TITLE) {
            form.refuse(Refusal.invalid("title", Message.of("worksheets.long-title", LONGEST_TITLE)));
        }
        Paper paper = form.choice("paper", Paper.A4);
        List<String> students = form.attempt(
                        () -> names(Roster.read(form.text("roster")).atMost(MOST_VARIANTS)))
                .orElse(List.of());
        int count = Math.max(students.size(), form.whole("variants", 0, MOST_VARIANTS, 0));
        List<Scenario> items = new ArrayList<>(picked(form, "scenario", scenarios::find));
        for (String address : form.query().all("own").stream()
                .filter(it -> !it.isBlank())
                .limit(MOST_OWN)
                .toList()) {
            form.attempt(() -> scenarios.fromLink(address, "own-" + (items.size() + 1), "scenario"))
                    .ifPresent(items::add);
        }
        int first = form.whole("first", 1, LAST_FIRST, 1);
        var order = new WorksheetRequest(
                title.isEmpty() ? Message.of("worksheets.untitled") : Message.literal(title),
                paper,
                items,
                picked(form, "lab", labs::find),
                count == 0
                        ? List.of(0)
                        : IntStream.range(first, first + count).boxed().toList(),
                students);
        if (order.scenarios.isEmpty() && order.labs.isEmpty()) {
            form.refuse(Refusal.invalid("lab", Message.of("worksheets.nothing")));
        }
        form.check();
        return order;
    }

    static List<String> names(List<Person> students) {
        return students.stream().map(Person::name).toList();
    }

    /** The name on a variant's copy, or "". */
    public String student(int variant) {
        int place = variant - variants.get(0);
        return place < students.size() ? students.get(place) : "";
    }

    /** The names that a query picks, in several parameters or with commas between. */
    static List<String> names(Query query, String field) {
        return query.all(field).stream()
                .flatMap(value -> Stream.of(value.split(",", -1)))
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /**
     * Refuses if all the copies together are more than a page may hold, and offers them in batches.
     *
     * @param each the size of one copy
     */
    void checkSize(int each, int most, Form form) {
        int fit = most / Math.max(1, each);
        if (fit >= variants.size()) {
            return;
        }
        if (fit == 0) {
            throw Refusal.invalid("lab", Message.of("worksheets.too-many-items"));
        }
        int batch = fit > 10 ? fit - fit % 10 : fit;
        List<Link> batches = new ArrayList<>();
        for (int done = 0; done < variants.size(); done += batch) {
            int size = Math.min(batch, variants.size() - done);
            int first = variants.get(done);
            Query query = form.query()
                    .with("variants", Integer.toString(size))
                    .with("first", Integer.toString(first))
                    .with("roster", students.stream().skip(done).limit(size).collect(Collectors.joining("\n")));
            batches.add(new Link(Message.of("worksheets.batch", first, first + size - 1), query.on(form.path())));
        }
        throw Refusal.invalid("variants", Message.of("worksheets.too-large", fit), batches.toArray(Link[]::new));
    }

    /** The style sheet that sets the size of the paper. */
    public String paperStyle() {
        return "css/paper-" + Slug.of(paper) + ".css";
    }

    /** Warnings for the teacher's screen. */
    void warn(Form form, Site site) {
        if (site.local()) {
            form.warn(new Notice("local-links", Message.of("worksheets.local", site.root())));
        }
        for (Lab lab : labs) {
            if (variants.size() > Math.max(1, lab.distinctVariants())) {
                int sets = Math.max(1, lab.distinctVariants());
                form.warn(new Notice("repeats", Message.of("worksheets.repeats", lab.title(), sets)));
            }
        }
    }

    private static <T> List<T> picked(Form form, String field, Function<String, Optional<T>> find) {
        List<T> found = new ArrayList<>();
        for (String name : names(form.query(), field)) {
            find.apply(name)
                    .ifPresentOrElse(
                            found::add,
                            () -> form.refuse(
                                    Refusal.invalid(field, Message.of("worksheets.unknown", field, Form.quote(name)))));
        }
        return found;
    }
}
