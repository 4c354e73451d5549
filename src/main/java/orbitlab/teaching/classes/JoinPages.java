package orbitlab.teaching.classes;

import java.util.List;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.LayoutOptions;
import orbitlab.platform.web.Names;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.Student;

/** How a student comes into a class, and leaves it on one device. */
record JoinPages(ClassServices services, StudentHome home) {
    private static final String PATH = "/c/{code}";

    record CodeEntryView(Form form) {}

    record LinkedView() {}

    /**
     * @param roster the names that nobody has taken
     * @param ambiguous whether to ask which of two students of one name this is
     */
    record JoinView(Form form, Course course, List<String> roster, boolean ambiguous) {}

    /**
     * @param free the names on the roster that are like the one that was typed
     * @param inUse whether a student with such a name has joined already
     */
    record WhoView(Course course, String name, List<String> free, boolean inUse) {}

    List<Route> routes() {
        Access access = services.access();
        return List.of(
                Route.get("/join", JoinPages::codeEntry).personalWhen(query -> true),
                Route.read(PATH, access::codeGuard, this::page),
                Route.change(PATH, access::codeGuard, this::join),
                // It always redirects, so that no token stays in the address bar.
                Route.read(
                        PATH + "/resume",
                        Route.Guard.OPEN,
                        request -> access.signInStudent(
                                        request, request.query().get("token").strip())
                                .orElse(new Response.Redirect("/c/" + Access.code(request) + "?expired=yes"))),
                services.studentForm(PATH + "/leave", (request, member) -> access.signOutStudent(member)));
    }

    private static Response codeEntry(Request request) {
        String code = Access.normalizeCode(request.query().get("code"));
        return code.isEmpty()
                ? Response.page(
                        "teaching/classes/code-entry", new CodeEntryView(new Form("classes", "/join", request.query())))
                : new Response.Redirect("/c/" + code);
    }

    private Response page(Request request) {
        return services.access()
                .course(request)
                .map(course -> ClassLanguage.answer(
                        request,
                        course,
                        () -> services.access()
                                .member(request)
                                .map(member -> home.page(request, member))
                                .orElseGet(() -> joinForm(new Form("classes", "", request.query()), course, false))))
                .orElseGet(() -> unknown(request));
    }

    private static Response unknown(Request request) {
        var form = new Form("classes", "/join", Query.EMPTY.with("code", Access.code(request)));
        form.refuse(new Refusal(404, "code", Message.of("classes.unknown-code", Access.code(request))));
        return Response.page("teaching/classes/code-entry", form, new CodeEntryView(form));
    }

    private Response joinForm(Form form, Course course, boolean ambiguous) {
        if (course.linked()) {
            return Response.page("teaching/classes/linked", new LinkedView());
        }
        return Response.page(
                "teaching/classes/join",
                form,
                new JoinView(form, course, freeNames(course, services.students().of(course)), ambiguous));
    }

    /** A misread row is never shown, since even what is left of it may be more than a name. */
    private static List<String> freeNames(Course course, List<Student> students) {
        return students.stream()
                .filter(it -> !it.signedIn()
                        && (course.joinable() || it.joined() > 0)
                        && !course.archived()
                        && !course.linked()
                        && !it.misread())
                .map(Student::name)
                .distinct()
                .toList();
    }

    private Response join(Request request) {
        if (request.caller().crossSite()) {
            throw new Refusal(403, "", Message.of("classes.foreign-form"));
        }
        return services.access()
                .course(request)
                .map(course -> {
                    if (services.access().member(request).isPresent()) {
                        // A second press of the button must not replace the student that the first one made.
                        return new Response.Redirect(course.home());
                    }
                    if (course.linked()) {
                        throw new Refusal(403, "", Message.of("classes.linked"));
                    }
                    Form form = ClassServices.posted(request);
                    return form.attempt(() -> join(request, course, form))
                            .orElseGet(() -> joinForm(form, course, form.refusal("identifier") != null));
                })
                .orElseGet(() -> unknown(request));
    }

    private Response join(Request request, Course course, Form form) {
        String name = Names.read(form.query().has("name") ? form.text("name") : form.text("listed"), "name");
        var asking = new JoinRequest(course, name, form.text("identifier"), form.ticked("someone-else"));
        List<Student> all = services.students().of(course);
        if (asking.identifier().isEmpty() && asking.isAmbiguous(all)) {
            throw new Refusal(409, "identifier", Message.of("classes.join.namesakes", Form.quote(name)));
        }
        List<Student> likeliest = asking.likeliest(all);
        var who = new WhoView(
                course, name, freeNames(course, likeliest), likeliest.stream().anyMatch(Student::signedIn));
        if (course.joinable() && !course.archived() && (who.inUse || !who.free.isEmpty())) {
            return new Response.Page("teaching/classes/who", 409, who, LayoutOptions.PLAIN);
        }
        String link = services.students().join(course, name, asking::choose).token();
        return services.access().signInNewStudent(request, link).orElseThrow(() -> ClassServices.notAStudent(request));
    }
}
