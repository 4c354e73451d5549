package orbitlab.teaching.classes;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.scenarios.Scenario;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Names;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.schedule.CoursePlan;
import orbitlab.teaching.classes.store.Assignment;
import orbitlab.teaching.classes.store.ClassTime;
import orbitlab.teaching.classes.store.Course;

/** The form that makes a class or changes one. Each lab and scenario has a checkbox of its own, such as "lab.hohmann". */
record ClassForm(Form form, List<Lab> labs, List<Scenario> scenarios, ZoneId usualZone, Language usualLanguage) {
    private static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(id -> id.equals("UTC") || id.matches("(?!Etc|SystemV|US|Canada|Mexico|Brazil|Chile)\\w+/.+"))
            .sorted()
            .toList();

    static ClassForm of(Form form, ClassServices services, ZoneId usualZone, Language usualLanguage) {
        return new ClassForm(form, services.labs().all(), services.scenarios().all(), usualZone, usualLanguage);
    }

    /** The fields as they stand for a class. */
    static Query filledIn(Course course) {
        Query query = Query.EMPTY.with("name", course.name()).with("closed", course.joinable() ? "" : "on");
        for (String scenario : course.scenarioNames()) {
            query = query.with("scenario." + scenario, "on");
        }
        return query;
    }

    /** Notes a refusal for each faulty field, and throws the first. */
    Course.Choices choices() {
        String name = form.attempt(() -> Names.read(form.text("name"), "name")).orElse("");
        ZoneId zone = form.attempt(this::zone).orElse(usualZone);
        Language language = form.attempt(this::language).orElse(usualLanguage);
        List<Assignment> assignments = form.attempt(() -> assignments(zone)).orElse(List.of());
        form.check();
        List<String> pickedScenarios = scenarios.stream()
                .map(Scenario::name)
                .filter(it -> form.ticked("scenario." + it))
                .toList();
        return new Course.Choices(name, pickedScenarios, zone, language, !form.ticked("closed"), assignments);
    }

    public String chosenZone() {
        return form.query().has("zone") ? form.text("zone") : usualZone.getId();
    }

    /** The zones of the menu. The chosen one is always among them. */
    public List<String> zones() {
        return Stream.concat(ZONES.stream(), Stream.of(chosenZone())).distinct().toList();
    }

    public String chosenLanguage() {
        return Languages.find(form.text("language").strip())
                .orElse(usualLanguage)
                .tag();
    }

    public List<Language> languages() {
        return Languages.all();
    }

    public Map<String, Localizable> solutions() {
        return Messages.options("classes.solutions.", Assignment.Solutions.values());
    }

    /** Whether any box is ticked whose name starts so. */
    public boolean hasTicked(String start) {
        return form.query().entries().stream().anyMatch(it -> it.getKey().startsWith(start));
    }

    private Language language() {
        String tag = form.query().has("language") ? form.text("language").strip() : usualLanguage.tag();
        List<String> known = languages().stream().map(Language::tag).toList();
        return Languages.find(tag)
                .orElseThrow(() ->
                        Refusal.invalid("language", Message.of("classes.language.unknown", Form.quote(tag), known)));
    }

    private ZoneId zone() {
        try {
            return ZoneId.of(chosenZone().strip());
        } catch (DateTimeException e) {
            throw Refusal.invalid("zone", Message.of("classes.zone.unknown", Form.quote(chosenZone())));
        }
    }

    /** The ready plan if it has a first day, and then any other labs that are ticked. */
    private List<Assignment> assignments(ZoneId zone) {
        ClassTime firstDay = CoursePlan.firstDay(form, zone);
        List<Assignment> planned = firstDay.isSet() ? CoursePlan.threeWeeks(firstDay) : List.of();
        ClassTime due = ClassTime.read(form.text("due"), zone, "due");
        Assignment.Solutions solutions = form.choice("solutions", Assignment.Solutions.OPEN);
        Assignment times = new Assignment("", ClassTime.NONE, due, solutions, false).checked(zone);
        Stream<Assignment> ticked = labs.stream()
                .map(Lab::name)
                .filter(lab -> form.ticked("lab." + lab)
                        && planned.stream().noneMatch(it -> it.lab().equals(lab)))
                .map(lab -> new Assignment(lab, times.opens(), times.due(), times.solutions(), false));
        return Stream.concat(planned.stream(), ticked).toList();
    }
}
