package orbitlab.teaching.classes;

import java.util.List;
import java.util.Optional;
import orbitlab.course.labs.model.Lab;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.ScoreOutbox;

/** The board, on which a teacher sees how the class is doing. */
record BoardPage(ClassServices services) {

    record BoardView(
            Access.Staff staff,
            List<Lab> labs,
            Optional<Board> board,
            boolean named,
            Optional<ScoreOutbox.Report> passback) {}

    Route route() {
        return services.staffPage("/classes/{code}", this::board);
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
                        staff,
                        labs,
                        lab.map(it -> Board.of(services, staff.course(), it, named, request)),
                        named,
                        staff.course().linked() && named
                                ? Optional.of(
                                        new ScoreOutbox(services.classConfig().database()).report(staff.course()))
                                : Optional.empty()));
    }

    /** The lab whose tab is chosen, or else the first. */
    static Optional<Lab> shownLab(List<Lab> labs, Request request) {
        String name = request.query().word("lab");
        return labs.stream()
                .filter(lab -> lab.name().equals(name))
                .findFirst()
                .or(() -> labs.stream().findFirst());
    }
}
