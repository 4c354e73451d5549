package orbitlab.teaching.classes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.QuestionProgress;
import orbitlab.teaching.classes.store.Student;

/** All the written answers to one question, with a box for the teacher's reply to each. */
record WrittenAnswerPages(ClassServices services) {
    private static final String PATH = "/classes/{code}/written";
    private static final int LONGEST_REPLY = 2000;

    /**
     * @param field the name of its reply's box
     * @param stored the reply as it was when the page was first shown, so that only edited ones are saved
     */
    record WrittenAnswer(Student student, String answer, String field, String reply, String stored) {}

    record WrittenView(
            Form form,
            Access.Staff staff,
            Lab lab,
            Variant.Answer model,
            List<WrittenAnswer> answers,
            String action,
            Message done) {}

    List<Route> routes() {
        return List.of(
                services.staffPage(
                        PATH, (request, staff) -> page(request, staff, new Form("classes", "", Query.EMPTY))),
                services.staffForm(PATH, this::save));
    }

    /** A link for each question that is answered in words. */
    static List<Link> links(Course course, List<Lab> labs) {
        return labs.stream()
                .flatMap(lab -> lab.questions().stream()
                        .filter(question -> !question.marked())
                        .map(question -> new Link(
                                Message.of(
                                        "classes.written.link",
                                        lab.title(),
                                        lab.questions().indexOf(question) + 1),
                                address(course, lab, question))))
                .toList();
    }

    private Response page(Request request, Access.Staff staff, Form form) {
        Lab lab = lab(request, staff);
        Question question = question(request, staff, lab);
        var view = new WrittenView(
                form,
                staff,
                lab,
                lab.variant(0).answer(question),
                answers(staff.course(), lab, question, form),
                address(staff.course(), lab, question),
                Confirmation.in(request));
        return Response.page("teaching/classes/written", form, view);
    }

    private Response save(Request request, Access.Staff staff) {
        Form form = ClassServices.posted(request);
        Lab lab = lab(request, staff);
        Question question = question(request, staff, lab);
        Map<String, String> edited = new HashMap<>();
        for (WrittenAnswer it : answers(staff.course(), lab, question, form)) {
            if (it.reply.length() > LONGEST_REPLY) {
                form.refuse(Refusal.invalid("", Message.of("classes.limit.reply", it.student.name(), LONGEST_REPLY)));
            } else if (!it.reply.equals(it.stored)) {
                edited.put(it.student.id(), it.reply.replaceAll("[\\p{Cc}\\p{Cs}&&[^\\n]]", " "));
            }
        }
        return form.attempt(() -> {
                    form.check();
                    services.replies().save(lab.name(), question.name(), edited);
                    return Confirmation.after("replied", address(staff.course(), lab, question));
                })
                .orElseGet(() -> page(request, staff, form));
    }

    private List<WrittenAnswer> answers(Course course, Lab lab, Question question, Form form) {
        Map<String, String> replies = services.replies().of(course, lab.name(), question.name());
        Map<String, String> written = services.workRepository().progress(course, lab.name()).stream()
                .filter(it ->
                        it.question().equals(question.name()) && !it.answer().isEmpty())
                .collect(Collectors.toMap(QuestionProgress::studentId, QuestionProgress::answer));
        return services.students().of(course).stream()
                .filter(student -> written.containsKey(student.id()))
                .map(student -> {
                    String field = "reply-" + student.id();
                    String stored = replies.getOrDefault(student.id(), "");
                    boolean sent = form.query().mentions(field, field + ".was");
                    return new WrittenAnswer(
                            student,
                            written.getOrDefault(student.id(), ""),
                            field,
                            sent ? form.text(field) : stored,
                            sent ? form.text(field + ".was") : stored);
                })
                .toList();
    }

    private Lab lab(Request request, Access.Staff staff) {
        return services.lab(staff.course(), request.query().word("lab")).orElseThrow(() -> missing(staff));
    }

    private static Question question(Request request, Access.Staff staff, Lab lab) {
        return lab.question(request.query().get("question"))
                .filter(it -> !it.marked())
                .orElseThrow(() -> missing(staff));
    }

    private static Refusal missing(Access.Staff staff) {
        return Refusal.notFound(
                Message.of("classes.written.missing"),
                new Link(Message.of("classes.grades"), staff.course().board() + "/grades"));
    }

    private static String address(Course course, Lab lab, Question question) {
        return course.board() + "/written?lab=" + lab.name() + "&question=" + question.name();
    }
}
