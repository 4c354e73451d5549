package orbitlab.teaching.classes;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.scenarios.Scenario;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Names;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.StudentRepository;

/** The form that makes a class or changes one. Each lab and scenario has a checkbox of its own, such as "lab.hohmann". */
record ClassForm(
        Form form, List<Lab> labs, List<Scenario> scenarios, Map<String, Localizable> solutions, boolean privateKeys) {
    static ClassForm of(Form form, ClassServices services) {
        return new ClassForm(
                form,
                services.labs().all(),
                services.scenarios().all(),
                Messages.options("classes.solutions.", Course.Solutions.values()),
                services.classConfig().privateKeys());
    }

    /** For a class that exists, which may have begun a lab that has since been deleted. */
    static ClassForm of(Form form, ClassServices services, Course course) {
        ClassForm usual = of(form, services);
        Stream<Lab> gone = services.labs(course).stream()
                .filter(lab -> services.labs().find(lab.name()).isEmpty());
        return new ClassForm(
                form,
                Stream.concat(usual.labs.stream(), gone).toList(),
                usual.scenarios,
                usual.solutions,
                usual.privateKeys);
    }

    /** The fields as they stand for a class. */
    static Query filledIn(Course course) {
        Query query = Query.EMPTY
                .with("name", course.name())
                .with("due", course.due())
                .with("solutions", Slug.of(course.solutions()))
                .with("closed", course.joinable() ? "" : "on");
        for (String box : Stream.concat(
                        course.labNames().stream().map(it -> "lab." + it),
                        course.scenarioNames().stream().map(it -> "scenario." + it))
                .toList()) {
            query = query.with(box, "on");
        }
        return query;
    }

    /** Notes a refusal for each faulty field, and throws the first. */
    Course.Choices choices() {
        String name = form.attempt(() -> Names.read(form.text("name"), "name")).orElse("");
        List<String> pickedLabs = labs.stream()
                .map(Lab::name)
                .filter(it -> form.ticked("lab." + it))
                .toList();
        List<String> pickedScenarios = scenarios.stream()
                .map(Scenario::name)
                .filter(it -> form.ticked("scenario." + it))
                .toList();
        Course.Solutions opening = form.choice("solutions", Course.Solutions.OPEN);
        String due = form.attempt(this::due).orElse("");
        if (opening == Course.Solutions.AFTER_DUE && due.isEmpty()) {
            form.refuse(Refusal.invalid("due", Message.of("classes.due.needed")));
        }
        form.attempt(this::roster);
        form.check();
        return new Course.Choices(name, pickedLabs, pickedScenarios, due, opening, !form.ticked("closed"));
    }

    List<String> roster() {
        return Names.roster(form.text("roster"), StudentRepository.MOST);
    }

    private String due() {
        try {
            return form.query().has("due") ? LocalDate.parse(form.text("due")).toString() : "";
        } catch (DateTimeParseException e) {
            throw Refusal.invalid("due", Message.of("classes.due.unreadable", Form.quote(form.text("due"))));
        }
    }
}
