package orbitlab.teaching.classes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import orbitlab.course.labs.marking.Feedback;
import orbitlab.course.labs.marking.Marking;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.course.labs.pages.LabLink;
import orbitlab.course.labs.pages.LabPages;
import orbitlab.course.labs.pages.LabSession;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Part;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.Secrets;

/** A lab, for a student of a class. Nothing in its address changes what the server holds. */
record ClassLabPages(ClassServices services) {
    private static final String PATH = "/c/{code}/labs/{name}";

    List<Route> routes() {
        return List.of(services.studentPage(PATH, this::page), services.studentForm(PATH, this::change));
    }

    private Response page(Request request, Access.Member member) {
        Lab lab = lab(request, member);
        Variant variant = lab.variant(member.student().variant());
        Query state = services.workRepository().state(member.student(), lab.name());
        return page(request, member, variant, state, Marking.of(variant, state));
    }

    private static Response page(
            Request request, Access.Member member, Variant variant, Query state, Map<String, Feedback> marks) {
        Lab lab = variant.lab();
        Course course = member.course();
        Map<String, String> fields =
                new LinkedHashMap<>(Map.of("proof", member.csrfToken(), "request.id", Secrets.make()));
        // The ".was" fields tell which answers were edited, so a stale tab cannot overwrite newer ones.
        lab.questions().stream()
                .filter(it -> state.has(it.name()))
                .forEach(it -> fields.put(it.name() + ".was", state.get(it.name())));
        var classContext = new LabSession.ClassContext(
                new Link(Message.literal(course.name()), course.home()),
                member.student().name(),
                address(course, lab),
                fields,
                member.student().shuffle(),
                course.lecture());
        return LabPages.inClass(request, variant, state, marks, new LabSession(course.solutionsOpen(), classContext));
    }

    private Response change(Request request, Access.Member member) {
        Lab lab = lab(request, member);
        Variant variant = lab.variant(member.student().variant());
        Query posted = ClassServices.posted(request).query();
        String pressed = posted.get("check");
        // Asking for a hint does not hand in a half-typed answer, and the Enter key hands in whatever was changed.
        List<Question> answered = lab.questions().stream()
                .filter(it -> pressed.equals(it.name()) || pressed.startsWith("-"))
                .filter(it -> posted.has(it.name()) && !posted.get(it.name()).equals(posted.get(it.name() + ".was")))
                .toList();
        AnswerRecorder.Marked marked = services.workRepository().change(member.student(), lab.name(), work -> {
            var recorder = new AnswerRecorder(work, variant);
            for (Question question : answered) {
                String typed = posted.get(question.name());
                recorder.answer(
                        Secrets.hash(posted.get("request.id") + " " + question.name() + " " + typed), question, typed);
            }
            recorder.press(posted, posted.get("request.id"), member.course().solutionsOpen());
            return recorder.result();
        });
        // The redirect keeps a reload from posting the form again, which cannot happen when a script has posted it.
        if (request.part() == Part.NOW) {
            return page(request, member, variant, marked.state(), marked.marks().get());
        }
        return new Response.Redirect(address(member.course(), lab) + "#" + new LabLink(variant, posted, true).place());
    }

    private Lab lab(Request request, Access.Member member) {
        return services.snapshots()
                .begin(member.course(), request.name())
                .orElseThrow(() -> Refusal.notFound(
                        Message.of("classes.no-lab", Form.quote(request.name())),
                        new Link(Message.of("classes.home"), member.course().home())));
    }

    static String address(Course course, Lab lab) {
        return course.home() + lab.path();
    }
}
