package orbitlab.teaching.classes;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Variant;
import orbitlab.kit.walkthrough.Statement;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;

/** The board, one slip for the projector, and the downloads. */
record BoardPages(ClassServices services) {
    private static final String PATH = "/classes/{code}";

    record BoardView(Access.Staff staff, List<Lab> labs, Optional<Board> board, boolean named) {}

    record SlipView(
            Access.Staff staff,
            Variant variant,
            Board.QuestionReport question,
            SlipReport slip,
            int begun,
            List<Statement> equations,
            String back) {}

    List<Route> routes() {
        return List.of(
                services.staffPage(PATH, this::board),
                services.staffPage(PATH + "/slip", this::slip),
                services.staffPage(
                        PATH + "/grades.csv", (request, staff) -> new Grades(services, staff.course()).csv()),
                services.staffPage(
                        PATH + "/grades.xlsx",
                        (request, staff) -> new Grades(services, staff.course()).workbook(request.language())),
                services.staffPage(
                        PATH + "/attempts.csv", (request, staff) -> new Grades(services, staff.course()).attempts()));
    }

    /** On the projector, names are hidden unless they are asked for. */
    private Response board(Request request, Access.Staff staff) {
        boolean named = request.query().has("names")
                ? request.query().word("names").equals("shown")
                : request.view().isEmpty();
        List<Lab> labs = services.labs(staff.course());
        Optional<Lab> lab = shownLab(labs, request);
        return Response.page(
                "teaching/classes/board",
                new BoardView(
                        staff, labs, lab.map(it -> Board.of(services, staff.course(), it, named, request)), named));
    }

    /** The lab whose tab is chosen, or else the first. */
    static Optional<Lab> shownLab(List<Lab> labs, Request request) {
        String name = request.query().word("lab");
        return labs.stream()
                .filter(lab -> lab.name().equals(name))
                .findFirst()
                .or(() -> labs.stream().findFirst());
    }

    private Response slip(Request request, Access.Staff staff) {
        Query query = request.query();
        String back = query.only("lab", "names").on(staff.course().board());
        Supplier<Refusal> missing =
                () -> Refusal.notFound(Message.of("classes.no-slip"), new Link(Message.of("classes.board"), back));
        Lab lab = services.lab(staff.course(), query.word("lab")).orElseThrow(missing);
        Board board = Board.of(services, staff.course(), lab, false, request);
        Board.QuestionReport question = board.questions().stream()
                .filter(it -> it.printed().name().equals(query.get("question")))
                .findFirst()
                .orElseThrow(missing);
        SlipReport slip = question.slips().stream()
                .filter(it -> it.slip().equals(query.get("slip")))
                .findFirst()
                .orElseThrow(missing);
        return Response.page(
                "teaching/classes/slip",
                new SlipView(
                        staff,
                        lab.variant(0),
                        question,
                        slip,
                        (int) question.answered(),
                        lab.questions().get(question.number() - 1).equations(),
                        back));
    }
}
