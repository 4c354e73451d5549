package orbitlab.teaching.classes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Names;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Assignment;
import orbitlab.teaching.classes.store.ClassTime;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.Extension;
import orbitlab.teaching.classes.store.Student;
import orbitlab.teaching.classes.store.TokenRepository;
import orbitlab.teaching.roster.NameKeys;
import orbitlab.teaching.roster.Person;
import orbitlab.teaching.roster.Roster;
import orbitlab.teaching.roster.RosterForm;
import orbitlab.teaching.roster.RosterMatcher;

/** The teacher's list of a class's students: importing a roster, and what can be done for one student. */
record RosterPages(ClassServices services) {
    private static final String PATH = "/classes/{code}";
    private static final int MOST_NAMED = 15;

    /**
     * @param importing what saving the roster would do, or empty
     * @param hasRoster whether it means anything that a student is not on the roster
     */
    record StudentsView(
            Form form,
            Access.Staff staff,
            List<Student> students,
            List<Student> misread,
            boolean hasRoster,
            RosterForm roster,
            Message importing,
            Optional<PickedStudent> picked,
            Message done) {}

    /**
     * @param extensions a sentence for each of theirs
     * @param others those whom they could be merged with, the likeliest first
     */
    record PickedStudent(Student student, List<Lab> labs, List<Message> extensions, List<Student> others) {}

    List<Route> routes() {
        return List.of(
                services.staffPage(
                        PATH + "/students",
                        (request, staff) -> page(
                                new Form("classes", "", request.query()),
                                staff,
                                RosterForm.EMPTY,
                                Confirmation.in(request))),
                services.staffForm(PATH + "/students", this::changeStudent),
                services.staffForm(PATH + "/roster", this::importRoster),
                services.staffForm(PATH + "/mend", this::mend));
    }

    private Response page(Form form, Access.Staff staff, RosterForm roster, Message done) {
        List<Student> all = services.students().of(staff.course());

        var view = new StudentsView(
                form,
                staff,
                all,
                all.stream().filter(Student::misread).toList(),
                all.stream().anyMatch(it -> it.origin() == Student.Origin.ROSTER),
                roster,
                roster.people().isEmpty() ? Message.EMPTY : effect(roster.people(), all),
                find(all, form.text("student")).map(student -> picked(staff.course(), student, all)),
                done);
        return Response.page("teaching/classes/students", form, view);
    }

    /** What importing a roster would do. */
    private static Message effect(List<Person> roster, List<Student> all) {
        Set<Integer> known = Set.copyOf(
                RosterMatcher.match(roster, all.stream().map(Student::mended).toList())
                        .values());
        List<String> missing = IntStream.range(0, all.size())
                .filter(place -> !known.contains(place))
                .mapToObj(place -> Form.quote(all.get(place).name()))
                .toList();
        return Message.of("classes.import.effect", roster.size() - known.size(), known.size())
                .then(
                        missing.isEmpty()
                                ? Message.EMPTY
                                : Message.of(
                                        "classes.import.missing",
                                        missing.size(),
                                        missing.subList(0, Math.min(missing.size(), MOST_NAMED))));
    }

    private PickedStudent picked(Course course, Student student, List<Student> all) {
        List<Lab> labs = services.labs(course);
        List<Message> extensions = services.assignments().extensions(student).stream()
                .flatMap(it -> labs.stream()
                        .filter(lab -> lab.name().equals(it.lab()))
                        .map(lab -> it.excused()
                                ? Message.of("classes.extension.excused", lab.title())
                                : Message.of(
                                        "classes.extension.until",
                                        lab.title(),
                                        it.due().words())))
                .toList();
        Map<Boolean, List<Student>> alike = all.stream()
                .filter(it -> !it.equals(student))
                .collect(Collectors.partitioningBy(it -> NameKeys.similar(it.name(), student.name())));
        return new PickedStudent(
                student,
                labs,
                extensions,
                Stream.of(true, false)
                        .flatMap(it -> alike.getOrDefault(it, List.of()).stream())
                        .toList());
    }

    private Response importRoster(Request request, Access.Staff staff) {
        Form form = ClassServices.posted(request);
        RosterForm roster = RosterForm.read(request, form, Roster.MOST);
        if (roster.people().isEmpty()) {
            form.refuse(Refusal.invalid("roster", Message.of("roster.empty")));
        } else if (roster.isReady()) {
            try {
                services.students().importRoster(staff.course(), roster.people());
                return done(staff, "imported");
            } catch (Refusal refusal) {
                form.refuse(new Refusal(refusal.status(), "roster", refusal.detail()));
            }
        }
        return page(form, staff, roster, Message.EMPTY);
    }

    private Response mend(Request request, Access.Staff staff) {
        Form form = ClassServices.posted(request);
        return form.attempt(() -> {
                    Map<Student, String> names = new HashMap<>();
                    for (Student student : services.students().of(staff.course())) {
                        String field = "name." + student.id();
                        if (student.misread() && form.query().mentions(field)) {
                            names.put(student, form.query().has(field) ? Names.read(form.text(field), "mend") : "");
                        }
                    }
                    services.students().mend(names);
                    return done(staff, "mended");
                })
                .orElseGet(() -> page(form, staff, RosterForm.EMPTY, Message.EMPTY));
    }

    private Response changeStudent(Request request, Access.Staff staff) {
        Form form = ClassServices.posted(request);
        List<Student> all = services.students().of(staff.course());
        try {
            return find(all, form.text("student"))
                    .map(student -> act(form, staff, student, all))
                    .orElse(done(staff, "remove"));
        } catch (Refusal refusal) {
            form.refuse(new Refusal(refusal.status(), "student", refusal.detail()));
            return page(form, staff, RosterForm.EMPTY, Message.EMPTY);
        }
    }

    private Response act(Form form, Access.Staff staff, Student student, List<Student> all) {
        String action = form.text("action");
        switch (action) {
            case "sign-out" -> new TokenRepository(services.classConfig().database()).endAll(student);
            case "clear" -> services.students().clearWork(student);
            case "remove" -> services.students().remove(student);
            case "merge" -> merge(staff.course(), student, find(all, form.text("other")));
            case "extend", "excuse", "unextend" -> {
                services.assignments().extend(extension(form, staff.course(), student));
                return Confirmation.after("saved", staff.course().board() + "/students?student=" + student.id());
            }
            default -> {
                services.students().rename(student, Names.read(form.text("name"), "student"));
                return done(staff, "rename");
            }
        }
        return done(staff, action);
    }

    private void merge(Course course, Student student, Optional<Student> chosen) {
        Student other = chosen.filter(it -> !it.equals(student))
                .orElseThrow(() -> Refusal.invalid("other", Message.of("classes.merge.choose")));
        // Old slips are renewed by marking the answers again, which needs each record's own numbers.
        services.labs(course).forEach(lab -> new Slips(services).counted(course, lab));
        services.students().merge(student, other);
    }

    private Extension extension(Form form, Course course, Student student) {
        String action = form.text("action");
        Assignment assignment = services.assignments().of(course).stream()
                .filter(it -> it.lab().equals(form.text("lab")))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("lab", Message.of("classes.no-lab", Form.quote(form.text("lab")))));
        if (!action.equals("extend")) {
            return new Extension(student.id(), assignment.lab(), ClassTime.NONE, action.equals("excuse"));
        }
        if (!assignment.due().isSet()) {
            throw Refusal.invalid("lab", Message.of("classes.extension.no-due"));
        }
        ClassTime due = AssignmentPages.time(form, "due", course.zone());
        if (!due.isSet() || !due.end(course.zone()).isAfter(assignment.due().end(course.zone()))) {
            throw Refusal.invalid(
                    "due",
                    Message.of("classes.extension.too-early", assignment.due().words()));
        }
        return new Extension(student.id(), assignment.lab(), due, false);
    }

    private static Optional<Student> find(List<Student> all, String id) {
        return all.stream().filter(it -> it.id().equals(id)).findFirst();
    }

    private static Response done(Access.Staff staff, String what) {
        return Confirmation.after(what, staff.course().board() + "/students");
    }
}
