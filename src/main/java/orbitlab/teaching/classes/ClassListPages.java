package orbitlab.teaching.classes;

import java.util.List;
import java.util.Optional;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Surroundings;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Course;

/** The page /classes: the way in for a teacher, their classes, and a new one. */
record ClassListPages(Campus campus) {
    private static final String PATH = "/classes";

    record LockedView(boolean wrong) {}

    /** @param trouble why the store cannot be used */
    record ListView(Form form, ClassForm fields, String proof, List<Course> courses, Optional<String> trouble) {}

    List<Route> routes() {
        Access access = campus.access();
        return List.of(
                Route.read(PATH, access::beforeKey, this::page),
                Route.change(PATH, access::beforeKey, this::create),
                Route.read(
                        PATH + "/enter",
                        access::beforeKey,
                        request -> enter(request, request.query().get("key").strip())),
                Route.change(
                        PATH + "/enter",
                        access::beforeKey,
                        request -> enter(request, request.caller().crossSite() ? "" : request.field("key"))),
                Route.change(PATH + "/leave", access::beforeKey, request -> {
                    Access.checkForm(request, proof(request));
                    return Access.dismissTeacher(new Response.Redirect("/teach"));
                }),
                Route.read(
                        PATH + "/{code}/enter",
                        access::beforeKey,
                        request -> access.admitAssistant(
                                        request, request.query().get("key"))
                                .orElse(new Response.Redirect(PATH + "?wrong=yes"))));
    }

    /** It always redirects, so that no key stays in the address bar. */
    private Response enter(Request request, String secret) {
        return campus.access()
                .admitTeacher(request, secret, new Response.Redirect(PATH))
                .orElse(new Response.Redirect(PATH + "?wrong=yes"));
    }

    private Response page(Request request) {
        boolean wrong = request.query().has("wrong");
        return campus.access()
                .teacher(request)
                .filter(proof -> !wrong)
                .map(proof -> list(new Form("classes", PATH, Query.EMPTY), proof))
                .orElse(new Response.Page(
                        "teaching/classes/locked", wrong ? 403 : 200, new LockedView(wrong), Surroundings.PLAIN));
    }

    private Response create(Request request) {
        String proof = proof(request);
        Access.checkForm(request, proof);
        Form form = Campus.posted(request);
        ClassForm fields = ClassForm.of(form, campus);
        return form.attempt(() -> campus.create(request, fields.choices(), fields.roster()))
                .<Response>map(course -> new Response.Redirect(course.board() + "/code"))
                .orElseGet(() -> list(form, proof));
    }

    private Response list(Form form, String proof) {
        List<Course> courses = form.attempt(() -> campus.courses().all()).orElse(List.of());
        Optional<String> trouble = Optional.ofNullable(form.refusal("")).map(Refusal::detail);
        return Response.page(
                "teaching/classes/list", form, new ListView(form, ClassForm.of(form, campus), proof, courses, trouble));
    }

    private String proof(Request request) {
        return campus.access().teacher(request).orElseThrow(() -> Access.notStaff(true));
    }
}
