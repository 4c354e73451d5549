package orbitlab.teaching.classes;

import java.util.List;
import java.util.Optional;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Names;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Student;
import orbitlab.teaching.classes.store.StudentRepository;

/** A class's settings and its list of students. */
record ClassSettingsPages(ClassServices services) {
    private static final String PATH = "/classes/{code}";

    record SettingsView(Form form, Access.Staff staff, ClassForm fields, String csrfToken, boolean saved) {}

    record StudentsView(Form form, Access.Staff staff, List<Student> students, Optional<Student> picked) {}

    List<Route> routes() {
        return List.of(
                services.staffPage(
                        PATH + "/settings",
                        (request, staff) -> settings(
                                new Form("classes", "", ClassForm.filledIn(staff.course())),
                                staff,
                                request.query().has("saved"))),
                services.staffForm(PATH + "/settings", this::change),
                services.staffForm(PATH + "/delete", this::delete),
                services.staffPage(
                        PATH + "/students",
                        (request, staff) -> students(new Form("classes", "", request.query()), staff)),
                services.staffForm(PATH + "/students", this::changeStudent));
    }

    private Response settings(Form form, Access.Staff staff, boolean saved) {
        return Response.page(
                "teaching/classes/settings",
                form,
                new SettingsView(form, staff, ClassForm.of(form, services, staff.course()), staff.csrfToken(), saved));
    }

    private Response change(Request request, Access.Staff staff) {
        Form form = ClassServices.posted(request);
        ClassForm fields = ClassForm.of(form, services, staff.course());
        return form.<Response>attempt(() -> {
                    services.courses().change(staff.course(), fields.choices(), fields.roster());
                    return new Response.Redirect(staff.course().board() + "/settings?saved=yes");
                })
                .orElseGet(() -> settings(form, staff, false));
    }

    private Response delete(Request request, Access.Staff staff) {
        if (!staff.owner()) {
            throw new Refusal(403, "", Message.of("classes.owner-only"));
        }
        if (!Access.normalizeCode(request.field("confirm"))
                .equals(staff.course().code())) {
            var form = new Form("classes", "", ClassForm.filledIn(staff.course()));
            form.refuse(Refusal.invalid(
                    "confirm", Message.of("classes.confirm", staff.course().code())));
            return settings(form, staff, false);
        }
        services.courses().delete(staff.course());
        return new Response.Redirect("/classes");
    }

    private Response students(Form form, Access.Staff staff) {
        List<Student> all = services.students().of(staff.course());
        return Response.page("teaching/classes/students", form, new StudentsView(form, staff, all, picked(form, all)));
    }

    private Response changeStudent(Request request, Access.Staff staff) {
        Form form = ClassServices.posted(request);
        StudentRepository students = services.students();
        Optional<Student> picked = picked(form, students.of(staff.course()));
        try {
            picked.ifPresent(student -> {
                switch (request.field("action")) {
                    case "sign-out" -> students.signOut(student);
                    case "clear" -> students.clearWork(student);
                    case "remove" -> students.remove(student);
                    default -> students.rename(student, Names.read(request.field("name"), "student"));
                }
            });
        } catch (Refusal refusal) {
            form.refuse(new Refusal(refusal.status(), "student", refusal.detail()));
            return students(form, staff);
        }
        return new Response.Redirect(staff.course().board() + "/students?done="
                + request.field("action").replaceAll("[^a-z-]", ""));
    }

    private static Optional<Student> picked(Form form, List<Student> all) {
        return all.stream().filter(it -> it.id().equals(form.text("student"))).findFirst();
    }
}
