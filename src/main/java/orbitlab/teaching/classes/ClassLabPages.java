package orbitlab.teaching.classes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.course.labs.marking.Feedback;
import orbitlab.course.labs.marking.Marking;
import orbitlab.course.labs.marking.ThousandsPoints;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.course.labs.pages.LabLink;
import orbitlab.course.labs.pages.LabPages;
import orbitlab.course.labs.pages.LabSession;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Notation;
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
        ClassServices.OpenLab open = open(request, member);
        return page(request, member, open, open.state(), Marking.of(open.variant(), open.state()));
    }

    private Response page(
            Request request,
            Access.Member member,
            ClassServices.OpenLab open,
            Query state,
            Map<String, Feedback> marks) {
        Lab lab = open.variant().lab();
        Course course = member.course();
        Map<String, String> fields =
                new LinkedHashMap<>(Map.of("proof", member.csrfToken(), "request.id", Secrets.make()));
        // The ".was" fields tell which answers were edited, so a stale tab cannot overwrite newer ones.
        lab.questions().stream()
                .filter(it -> state.has(it.name()))
                .forEach(it -> fields.put(it.name() + ".was", state.get(it.name())));
        var classContext = new LabSession.ClassContext(
                new Link(course.label(), course.home()),
                member.student().shownName(),
                address(course, lab),
                fields,
                member.student().shuffle(),
                course.lecture(),
                course.archived()
                        ? Message.of("classes.archived")
                        : open.deadline().sentence(),
                services.replies().of(member.student(), lab.name()));
        return LabPages.inClass(
                request,
                open.variant(),
                state,
                marks,
                new LabSession(open.deadline().solutionsOpen(), classContext));
    }

    private Response change(Request request, Access.Member member) {
        ClassServices.checkNotArchived(member.course());
        ClassServices.OpenLab open = open(request, member);
        Variant variant = open.variant();
        Lab lab = variant.lab();
        Query sent = ClassServices.posted(request).query();
        Query posted =
                Notation.of(request.language()).hasDecimalComma() ? ThousandsPoints.removed(variant, sent) : sent;
        String pressed = posted.get("check");
        // Asking for a hint does not hand in a half-typed answer, and the Enter key hands in whatever was changed.
        List<Question> answered = lab.questions().stream()
                .filter(it -> pressed.equals(it.name()) || pressed.startsWith("-"))
                .filter(it -> posted.has(it.name()) && !posted.get(it.name()).equals(posted.get(it.name() + ".was")))
                .toList();
        Optional<AnswerRecorder.Marked> ahead = answered.stream()
                .findFirst()
                .map(it -> AnswerRecorder.markAhead(variant, open.state(), it, posted.get(it.name())));
        AnswerRecorder.Marked marked = services.workRepository().change(member.student(), lab.name(), work -> {
            var recorder = new AnswerRecorder(work, variant, ahead);
            for (Question question : answered) {
                String typed = posted.get(question.name());
                recorder.answer(
                        Secrets.hash(posted.get("request.id") + " " + question.name() + " " + typed), question, typed);
            }
            recorder.press(posted, posted.get("request.id"), open.deadline().solutionsOpen());
            return recorder.result();
        });
        // The redirect keeps a reload from posting the form again, which cannot happen when a script has posted it.
        if (request.part() == Part.NOW) {
            return page(request, member, open, marked.state(), marked.marks().get());
        }
        return new Response.Redirect(address(member.course(), lab) + "#" + new LabLink(variant, posted, true).place());
    }

    private ClassServices.OpenLab open(Request request, Access.Member member) {
        return services.open(member, request.name())
                .orElseThrow(() -> Refusal.notFound(
                        Message.of("classes.no-lab", Form.quote(request.name())),
                        new Link(Message.of("classes.home"), member.course().home())));
    }

    static String address(Course course, Lab lab) {
        return course.home() + lab.path();
    }
}
