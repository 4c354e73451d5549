package orbitlab.teaching.classes;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import orbitlab.course.labs.marking.Feedback;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.LabFigure;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.course.labs.model.WorkedSolution;
import orbitlab.kit.plot.Figure;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.schedule.Deadline;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.WorkRepository;

/** One slip, for the projector. Everything on it comes from one variant of the class's own copy of the lab: that of a student who made it. */
record SlidePage(ClassServices services) {
    /**
     * @param picture the address of the figure; none for a question that has a problem of its own, which the lab's figure does not show
     * @param given what the student answered, unless that is a choice, which the title names
     * @param theirLine the formula that gives their number
     * @param solutionsOpen whether the class may see solutions. If not, the working is behind a fold.
     */
    record SlideView(
            Variant variant,
            int number,
            Variant.Printed question,
            Optional<String> picture,
            SlipReport slip,
            long answered,
            Optional<String> given,
            Optional<Feedback.Line> theirLine,
            WorkedSolution solution,
            boolean solutionsOpen,
            String back) {}

    Route route() {
        return services.staffPage("/classes/{code}/slip", this::page);
    }

    private Response page(Request request, Access.Staff staff) {
        Query query = request.query();
        Course course = staff.course();
        String back = query.only("lab", "names").on(course.board());
        Supplier<Refusal> missing =
                () -> Refusal.notFound(Message.of("classes.no-slip"), new Link(Message.of("classes.board"), back));
        Lab lab = services.lab(course, query.word("lab")).orElseThrow(missing);
        Question question = lab.question(query.get("question")).orElseThrow(missing);
        var slips = new Slips(services);
        WorkRepository.SlipCount count = slips.counted(course, lab).stream()
                .filter(it -> it.question().equals(question.name()) && it.slip().equals(query.get("slip")))
                .findFirst()
                .orElseThrow(missing);
        Slips.WrongAnswer example = slips.example(course, lab, count)
                .orElseThrow(() -> Refusal.notFound(
                        Message.of("classes.no-example"), new Link(Message.of("classes.board"), back)));
        Variant variant = example.variant();
        int place = lab.questions().indexOf(question);
        Variant.Printed printed = variant.printed(question);
        var view = new SlideView(
                variant,
                place + 1,
                printed,
                Optional.of(request.figure("plot"))
                        .filter(it -> question.given().isEmpty()),
                SlipReport.projected(
                        new WorkRepository.SlipCount(
                                count.question(),
                                count.slip(),
                                count.students(),
                                example.said().cause()),
                        printed),
                services.workRepository().progress(course, lab.name()).stream()
                        .filter(it -> it.question().equals(question.name())
                                && !it.tone().isEmpty())
                        .count(),
                Optional.of(example.answer()).filter(it -> printed.numeric()),
                example.said().lines().stream().findFirst(),
                WorkedSolution.of(variant, question),
                services.assignments().of(course).stream()
                        .anyMatch(it -> it.lab().equals(lab.name())
                                && Deadline.of(it, course.zone(), List.of()).solutionsOpen()),
                back);
        return Figure.askedFor(
                        request,
                        Stream.of(LabFigure.of(variant, it -> lab.questions().indexOf(it) <= place)))
                .orElseGet(() -> Response.page("teaching/classes/slip", view));
    }
}
