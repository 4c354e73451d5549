package orbitlab.teaching.classes;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.scenarios.Scenario;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.schedule.AssignedLab;
import orbitlab.teaching.classes.schedule.Deadline;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.Course.PollStage;
import orbitlab.teaching.classes.store.Extension;
import orbitlab.teaching.classes.store.QuestionProgress;
import orbitlab.teaching.classes.store.TokenRepository;

/** A student's own page in a class: their work, and whatever the teacher is showing. */
record StudentHome(ClassServices services, Polls polls) {
    private static final String PATH = "/c/{code}";

    /**
     * One lab on the page.
     *
     * @param done whether each marked question is correct or has had its solution shown, and each written one is answered
     * @param reply the address of a reply from the teacher, or ""
     */
    record LabTask(
            AssignedLab assigned, String address, Deadline deadline, Message progress, boolean done, String reply) {
        public boolean isOverdue() {
            return isToDo() && deadline.isOver();
        }

        boolean isToDo() {
            return deadline.hasOpened() && !done && !deadline.excused();
        }
    }

    /**
     * @param next the lab to work on now
     * @param shown the address of the view that the teacher sent, to go in a frame
     * @param resume the private link, or ""
     */
    record HomeView(
            Course course,
            String student,
            String csrfToken,
            List<LabTask> tasks,
            Optional<LabTask> next,
            boolean hasTimes,
            List<Scenario> scenarios,
            Optional<PollResults> results,
            String vote,
            boolean tooLate,
            Optional<String> shown,
            String resume) {}

    List<Route> routes() {
        return List.of(
                Route.read(
                        PATH + "/now",
                        Route.Guard.OPEN,
                        request -> new Response.Json(services.lectures()
                                .now(Access.code(request), Access.token(request))
                                .orElseThrow(() -> ClassServices.notAStudent(request)))),
                services.studentForm(PATH + "/vote", this::vote));
    }

    Response page(Request request, Access.Member member) {
        Course course = member.course();
        List<LabTask> tasks = tasks(member);
        // What can still be on time comes before what is late already.
        Optional<LabTask> next = tasks.stream()
                .filter(it -> it.isToDo() && !course.archived())
                .min(Comparator.comparing((LabTask it) -> it.deadline.isOver())
                        .thenComparing(it -> it.deadline.due().end(course.zone())));
        String link = new TokenRepository(services.classConfig().database()).linkOf(member.token());
        var view = new HomeView(
                course,
                member.student().shownName(),
                member.csrfToken(),
                tasks,
                next,
                tasks.stream().anyMatch(it -> !it.deadline.sentence().isEmpty()),
                course.scenarioNames().stream()
                        .flatMap(name -> services.scenarios().find(name).stream())
                        .toList(),
                PollResults.of(course, polls, services.lectures()),
                services.lectures().voteOf(member.student(), course.pollStage()),
                request.query().has("late"),
                Optional.of(course.shown()).filter(it -> !it.isEmpty()).map(it -> Polls.inView(it, "embed")),
                link.isEmpty() ? "" : request.site().absolute(course.home() + "/resume?token=" + link));
        return Response.page("teaching/classes/home", view);
    }

    private List<LabTask> tasks(Access.Member member) {
        Course course = member.course();
        List<QuestionProgress> progress = services.workRepository().progress(member.student());
        List<Extension> extensions = services.assignments().extensions(member.student());
        Map<String, String> replies = services.replies().of(member.student());
        return services.assigned(course).stream()
                .filter(it -> !it.assignment().hidden())
                .map(assigned -> {
                    Lab lab = assigned.lab();
                    String address = ClassLabPages.address(course, lab);
                    List<QuestionProgress> own = progress.stream()
                            .filter(it -> it.lab().equals(lab.name()))
                            .toList();
                    long finished = own.stream()
                            .filter(it ->
                                    it.correct() || it.solution() || it.tone().equals("written"))
                            .count();
                    return new LabTask(
                            assigned,
                            address,
                            Deadline.of(assigned.assignment(), course.zone(), extensions),
                            own.isEmpty()
                                    ? Message.of("classes.not-begun")
                                    : Message.of(
                                            "labs.score",
                                            own.stream()
                                                    .filter(QuestionProgress::correct)
                                                    .count(),
                                            lab.markedCount()),
                            finished == lab.questionCount(),
                            replies.containsKey(lab.name()) ? address + "#q-" + replies.get(lab.name()) : "");
                })
                .toList();
    }

    private Response vote(Request request, Access.Member member) {
        PollStage stage = ClassServices.posted(request).choice("stage", PollStage.NONE);
        String choice = request.field("choice");
        boolean counted = stage.takesVotes()
                && polls.find(member.course(), request.field("poll"))
                        .filter(poll -> poll.choices().containsKey(choice))
                        .isPresent()
                && services.lectures().vote(member.student(), request.field("poll"), stage, choice);
        return new Response.Redirect(member.course().home() + (counted ? "" : "?late=yes"));
    }
}
