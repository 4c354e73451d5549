package orbitlab.course.labs.pages;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import orbitlab.course.labs.marking.Feedback;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Labs;
import orbitlab.course.labs.model.Variant;
import orbitlab.course.learn.Chapter;
import orbitlab.kit.plot.Figure;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.QrCode;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import org.jspecify.annotations.Nullable;

/** The list of labs, each lab's page, and its summary. */
public final class LabPages {
    private final Labs labs;
    private final Optional<Predicate<Request>> teachersOnly;

    record IndexView(List<Lab> labs) {}

    /**
     * @param inFocus the number of the question whose figure the plot shows, or 0
     * @param onward the next step of the course
     */
    record LabView(
            Form form,
            Lab lab,
            Attempt attempt,
            List<QuestionRow> rows,
            Figure plot,
            int inFocus,
            Optional<Lab> next,
            Optional<Link> onward,
            LabSession.@Nullable ClassContext classContext) {}

    /** @param code the QR code of the link, unless that is too long for one */
    record SummaryView(
            Form form, Lab lab, Attempt attempt, List<QuestionRow> rows, String url, Optional<String> code) {}

    /**
     * Makes the pages.
     *
     * @param teachersOnly tells who may see the solutions, if not everyone may
     */
    public LabPages(Labs labs, Optional<Predicate<Request>> teachersOnly) {
        this.labs = labs;
        this.teachersOnly = teachersOnly;
    }

    public List<Route> routes() {
        return List.of(
                Route.get("/labs", request -> Response.page("course/labs/index", new IndexView(labs.all()))),
                Route.get("/labs/{name}", this::page)
                        .personalWhen(query -> teachersOnly.isPresent() || LabLink.isPersonal(query)));
    }

    private Response page(Request request) {
        Lab lab = labs.find(request.name())
                .orElseThrow(() -> Refusal.notFound(
                        Message.of("labs.unknown", Form.quote(request.name())),
                        new Link(Message.of("labs.all"), "/labs")));
        var form = new Form("labs", lab.path(), request.query());
        var session = new LabSession(
                teachersOnly.map(teacher -> teacher.test(request)).orElse(true), null);
        Attempt attempt = Attempt.read(lab, form, session);
        if (request.query().mentions("check", "hint")) {
            return new Response.Redirect(attempt.link().afterButton(request.view()));
        }
        if (form.ticked("summary") && form.status() == 200) {
            String url = request.site().absolute(attempt.link().state().on(lab.path()));
            return Response.page(
                    "course/labs/summary",
                    form,
                    new SummaryView(form, lab, attempt, attempt.rows(session), url, code(url, request.language())));
        }
        Optional<Lab> next =
                labs.all().stream().skip(labs.all().indexOf(lab) + 1L).findFirst();
        return page(request, form, attempt, session, next);
    }

    private static Response page(Request request, Form form, Attempt attempt, LabSession session, Optional<Lab> next) {
        List<QuestionRow> rows = attempt.rows(session);
        Figure plot = attempt.figure(rows);
        int inFocus = attempt.inFocus(rows).map(QuestionRow::number).orElse(0);
        Lab lab = attempt.variant().lab();
        return Figure.askedFor(
                        request,
                        Stream.concat(Stream.of(plot), rows.stream().flatMap(row -> Stream.ofNullable(row.figure()))))
                .orElseGet(() -> Response.page(
                        "course/labs/lab",
                        form,
                        new LabView(
                                form,
                                lab,
                                attempt,
                                rows,
                                plot,
                                inFocus,
                                next,
                                Chapter.afterLab(lab.path()),
                                session.classContext())));
    }

    /** A lab's page for a student of a class, from the state that the server holds and its marks. */
    public static Response inClass(
            Request request, Variant variant, Query state, Map<String, Feedback> marks, LabSession session) {
        var attempt = new Attempt(new LabLink(variant, state, session.solutionsOpen()), marks);
        return page(request, new Form("labs", variant.lab().path(), state), attempt, session, Optional.empty());
    }

    private static Optional<String> code(String url, Locale language) {
        try {
            return Optional.of(QrCode.svg(url, language));
        } catch (Refusal tooLong) {
            return Optional.empty();
        }
    }
}
