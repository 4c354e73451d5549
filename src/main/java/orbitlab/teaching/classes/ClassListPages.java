package orbitlab.teaching.classes;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.LayoutOptions;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.access.TeacherKey;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.roster.Roster;
import orbitlab.teaching.roster.RosterForm;

/** The page /classes: the way in for a teacher, their classes, and a new one. */
record ClassListPages(ClassServices services) {
    private static final String PATH = "/classes";

    record LockedView(boolean wrong) {}

    /** @param trouble why the store cannot be used */
    record ListView(
            Form form,
            ClassForm fields,
            RosterForm roster,
            String csrfToken,
            List<Course> courses,
            List<Course> archived,
            boolean keyIsRandom,
            Optional<Message> trouble) {}

    record NewKeyView(String link) {}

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
                Route.change(PATH + "/key", access::keyGuard, this::replaceKey),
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
                .map(csrfToken -> list(request, new Form("classes", PATH, Query.EMPTY), RosterForm.EMPTY, csrfToken))
                .orElse(new Response.Page(
                        "teaching/classes/locked", wrong ? 403 : 200, new LockedView(wrong), LayoutOptions.PLAIN));
    }

    private Response create(Request request) {
        String csrfToken = csrfToken(request);
        Access.checkForm(request, csrfToken);
        Form form = ClassServices.posted(request);
        RosterForm roster = RosterForm.read(request, form, Roster.MOST);
        return form.attempt(fields(request, form)::choices)
                .filter(choices -> roster.isReady())
                .flatMap(choices -> form.attempt(() -> services.create(request, choices, roster.people())))
                .<Response>map(course -> new Response.Redirect(course.board() + "/code"))
                .orElseGet(() -> list(request, form, roster, csrfToken));
    }

    private Response replaceKey(Request request) {
        Access.checkForm(request, csrfToken(request));
        TeacherKey key = services.classConfig().key();
        if (!key.isRandom()) {
            throw new Refusal(409, "", Message.of("classes.key.given"));
        }
        String secret = key.replace();
        var view = new NewKeyView(request.site().absolute(PATH + "/enter?key=" + secret));
        return services.access()
                .signInTeacher(request, secret, Response.page("teaching/classes/new-key", view))
                .orElseThrow(() -> Access.notStaff(false));
    }

    private Response list(Request request, Form form, RosterForm roster, String csrfToken) {
        List<Course> courses = form.attempt(() -> services.courses().all()).orElse(List.of());
        var view = new ListView(
                form,
                fields(request, form),
                roster,
                csrfToken,
                courses.stream().filter(it -> !it.archived()).toList(),
                courses.stream().filter(Course::archived).toList(),
                services.classConfig().key().isRandom(),
                Optional.ofNullable(form.refusal("")).map(Refusal::detail));
        return Response.page("teaching/classes/list", form, view);
    }

    private ClassForm fields(Request request, Form form) {
        return ClassForm.of(form, services, ZoneId.systemDefault(), Languages.of(request.language()));
    }

    private String csrfToken(Request request) {
        return services.access().teacher(request).orElseThrow(() -> Access.notStaff(true));
    }
}
