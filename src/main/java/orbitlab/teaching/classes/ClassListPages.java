package orbitlab.teaching.classes;

import java.util.List;
import java.util.Optional;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.LayoutOptions;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Course;

/** The page /classes: the way in for a teacher, their classes, and a new one. */
record ClassListPages(ClassServices services) {
    private static final String PATH = "/classes";

    record LockedView(boolean wrong) {}

    /** @param trouble why the store cannot be used */
    record ListView(Form form, ClassForm fields, String csrfToken, List<Course> courses, Optional<Message> trouble) {}

    List<Route> routes() {
        Access access = services.access();
        return List.of(
                Route.read(PATH, access::keyGuard, this::page),
                Route.change(PATH, access::keyGuard, this::create),
                Route.read(
                        PATH + "/enter",
                        access::keyGuard,
                        request -> enter(request, request.query().get("key").strip())),
                Route.change(
                        PATH + "/enter",
                        access::keyGuard,
                        request -> enter(request, request.caller().crossSite() ? "" : request.field("key"))),
                Route.change(PATH + "/leave", access::keyGuard, request -> {
                    Access.checkForm(request, csrfToken(request));
                    return Access.signOutTeacher(new Response.Redirect("/teach"));
                }),
                Route.read(
                        PATH + "/{code}/enter",
                        access::keyGuard,
                        request -> access.signInAssistant(
                                        request, request.query().get("key"))
                                .orElse(new Response.Redirect(PATH + "?wrong=yes"))));
    }

    /** It always redirects, so that no key stays in the address bar. */
    private Response enter(Request request, String secret) {
        return services.access()
                .signInTeacher(request, secret, new Response.Redirect(PATH))
                .orElse(new Response.Redirect(PATH + "?wrong=yes"));
    }

    private Response page(Request request) {
        boolean wrong = request.query().has("wrong");
        return services.access()
                .teacher(request)
                .filter(csrfToken -> !wrong)
                .map(csrfToken -> list(new Form("classes", PATH, Query.EMPTY), csrfToken))
                .orElse(new Response.Page(
                        "teaching/classes/locked", wrong ? 403 : 200, new LockedView(wrong), LayoutOptions.PLAIN));
    }

    private Response create(Request request) {
        String csrfToken = csrfToken(request);
        Access.checkForm(request, csrfToken);
        Form form = ClassServices.posted(request);
        ClassForm fields = ClassForm.of(form, services);
        return form.attempt(() -> services.create(request, fields.choices(), fields.roster()))
                .<Response>map(course -> new Response.Redirect(course.board() + "/code"))
                .orElseGet(() -> list(form, csrfToken));
    }

    private Response list(Form form, String csrfToken) {
        List<Course> courses = form.attempt(() -> services.courses().all()).orElse(List.of());
        Optional<Message> trouble = Optional.ofNullable(form.refusal("")).map(Refusal::detail);
        return Response.page(
                "teaching/classes/list",
                form,
                new ListView(form, ClassForm.of(form, services), csrfToken, courses, trouble));
    }

    private String csrfToken(Request request) {
        return services.access().teacher(request).orElseThrow(() -> Access.notStaff(true));
    }
}
