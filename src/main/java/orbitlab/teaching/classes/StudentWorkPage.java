package orbitlab.teaching.classes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import orbitlab.course.labs.marking.Feedback;
import orbitlab.course.labs.marking.Marking;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Student;
import orbitlab.teaching.classes.store.WorkRepository;

/** One student's numbers and every try of theirs in a lab, for the teacher who comes to help. */
record StudentWorkPage(ClassServices services) {
    record WorkView(Access.Staff staff, Student student, List<Lab> labs, Variant variant, List<Worked> questions) {}

    /** @param told why their latest answer is wrong; empty if it is not */
    record Worked(Variant.Printed printed, Localizable right, List<Try> tries, Message told) {}

    /** An answer with its verdict, or a hint or a solution that was taken. */
    record Try(String tone, Message verdict, Localizable answer) {}

    Route route() {
        return services.staffPage("/classes/{code}/work", this::page);
    }

    private Response page(Request request, Access.Staff staff) {
        Supplier<Refusal> missing = () -> Refusal.notFound(
                Message.of("classes.no-work"),
                new Link(Message.of("classes.board"), staff.course().board()));
        Student student = services.students().of(staff.course()).stream()
                .filter(it -> it.id().equals(request.query().get("student")))
                .findFirst()
                .orElseThrow(missing);
        List<Lab> labs = services.labs(staff.course());
        Lab lab = BoardPage.shownLab(labs, request).orElseThrow(missing);
        Query state = services.workRepository().state(student, lab.name());
        Variant variant = ClassServices.variant(lab, state);
        List<WorkRepository.Event> events = services.workRepository().events(student, lab.name());
        Map<String, Feedback> marks = Marking.of(variant, state);
        List<Worked> questions = lab.questions().stream()
                .map(question ->
                        worked(variant.answer(question), events, Optional.ofNullable(marks.get(question.name()))))
                .toList();
        return Response.page("teaching/classes/work", new WorkView(staff, student, labs, variant, questions));
    }

    private static Worked worked(Variant.Answer right, List<WorkRepository.Event> events, Optional<Feedback> latest) {
        Variant.Printed printed = right.question();
        return new Worked(
                printed,
                printed.numeric() ? right.shown() : inWords(right.plain(), printed),
                events.stream()
                        .filter(it -> it.question().equals(printed.name()))
                        .map(it -> tried(it, printed))
                        .toList(),
                latest.filter(it -> it.verdict().equals("incorrect"))
                        .map(Feedback::cause)
                        .orElse(Message.EMPTY));
    }

    private static Try tried(WorkRepository.Event event, Variant.Printed question) {
        if (!event.kind().equals("answer")) {
            return new Try("help", Message.of("classes.took." + event.kind()), Message.EMPTY);
        }
        var said = Feedback.stored(event.verdict(), event.diagnosis());
        return new Try(said.tone(), said.heading(), inWords(event.answer(), question));
    }

    /** A choice is given by its words, since each student sees the letters in an order of their own. */
    private static Localizable inWords(String answer, Variant.Printed question) {
        return Question.place(answer, question.choices())
                .<Localizable>map(place ->
                        language -> Markup.flat(question.choices().get(place).in(language)))
                .orElse(Message.name(answer));
    }
}
