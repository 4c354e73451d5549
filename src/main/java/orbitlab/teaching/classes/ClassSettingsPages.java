package orbitlab.teaching.classes;

import java.util.List;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Names;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.schedule.AssignedLab;
import orbitlab.teaching.classes.schedule.CoursePlan;
import orbitlab.teaching.classes.store.Assignment;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.roster.Person;
import orbitlab.teaching.roster.Roster;

/** A class's settings, and what is done to it as a whole: copying, archiving and deleting. */
record ClassSettingsPages(ClassServices services) {
    private static final String PATH = "/classes/{code}";

    record SettingsView(Form form, Access.Staff staff, ClassForm fields, Message done) {}

    List<Route> routes() {
        return List.of(
                services.staffPage(
                        PATH + "/settings",
                        (request, staff) -> page(filledIn(staff, Query.EMPTY), staff, Confirmation.in(request))),
                services.staffForm(PATH + "/settings", this::change),
                services.ownerForm(PATH + "/assistant-key", (request, staff) -> {
                    services.courses().replaceAssistantKey(staff.course());
                    return done(staff.course(), "assistant-key");
                }),
                services.ownerForm(PATH + "/archive", (request, staff) -> {
                    boolean archived = request.field("action").equals("archive");
                    services.courses().archive(staff.course(), archived);
                    return done(staff.course(), "saved");
                }),
                services.ownerForm(PATH + "/copy", this::copy),
                services.ownerForm(PATH + "/delete", this::delete));
    }

    private Response page(Form form, Access.Staff staff, Message done) {
        return Response.page(
                "teaching/classes/settings", form, new SettingsView(form, staff, fields(form, staff), done));
    }

    private Response change(Request request, Access.Staff staff) {
        Form form = ClassServices.posted(request);
        return form.attempt(() -> {
                    List<Person> roster = Roster.read(form.text("roster")).atMost(Roster.MOST);
                    services.courses()
                            .change(staff.course(), fields(form, staff).choices(), roster);
                    return done(staff.course(), "saved");
                })
                .orElseGet(() -> page(form, staff, Message.EMPTY));
    }

    private Response copy(Request request, Access.Staff staff) {
        Form form = filledIn(staff, request.fields());
        Course old = staff.course();
        return form.<Response>attempt(() -> {
                    List<AssignedLab> labs = services.assigned(old);
                    List<Assignment> assignments = CoursePlan.moved(
                            labs.stream().map(AssignedLab::assignment).toList(), CoursePlan.firstDay(form, old.zone()));
                    var choices = new Course.Choices(
                            Names.read(form.text("copy"), "copy"),
                            old.scenarioNames(),
                            old.zone(),
                            old.language(),
                            true,
                            assignments);
                    Course copy = services.create(request, choices, List.of());
                    services.pollRepository().copyOwn(old, copy);
                    labs.stream()
                            .map(AssignedLab::lab)
                            .filter(lab -> services.labs().find(lab.name()).isEmpty())
                            .forEach(deleted -> services.snapshots().keep(copy, deleted));
                    return Confirmation.after("copied", copy.board() + "/labs");
                })
                .orElseGet(() -> page(form, staff, Message.EMPTY));
    }

    private Response delete(Request request, Access.Staff staff) {
        if (!Access.normalizeCode(request.field("confirm"))
                .equals(staff.course().code())) {
            Form form = filledIn(staff, Query.EMPTY);
            form.refuse(Refusal.invalid(
                    "confirm", Message.of("classes.confirm", staff.course().code())));
            return page(form, staff, Message.EMPTY);
        }
        services.courses().delete(staff.course());
        return new Response.Redirect("/classes");
    }

    private ClassForm fields(Form form, Access.Staff staff) {
        return ClassForm.of(
                form, services, staff.course().zone(), staff.course().language());
    }

    private static Form filledIn(Access.Staff staff, Query typed) {
        return new Form("classes", "", typed.withDefaults(ClassForm.filledIn(staff.course())));
    }

    private static Response done(Course course, String what) {
        return Confirmation.after(what, course.board() + "/settings");
    }
}
