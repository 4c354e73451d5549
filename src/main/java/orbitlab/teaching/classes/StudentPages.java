package orbitlab.teaching.classes;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.scenarios.Scenario;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Names;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.Course.PollStage;
import orbitlab.teaching.classes.store.QuestionProgress;
import orbitlab.teaching.classes.store.Student;

/** Joining a class, and a student's own page in it. */
record StudentPages(ClassServices services, Polls polls) {
    private static final String PATH = "/c/{code}";

    record CodeEntryView(Form form) {}

    /** @param roster the names that nobody has taken */
    record JoinView(Form form, Course course, List<Student> roster) {}

    record Task(Lab lab, String address, Message progress) {}

    /**
     * @param shown the address of the view that the teacher sent, to go in a frame
     * @param resume the private link, which holds the student's token
     */
    record HomeView(
            Course course,
            Student student,
            String csrfToken,
            List<Task> tasks,
            List<Scenario> scenarios,
            Optional<PollResults> results,
            String vote,
            boolean tooLate,
            Optional<String> shown,
            String resume) {}

    List<Route> routes() {
        Access access = services.access();
        return List.of(
                Route.get(
                                "/join",
                                request -> request.query().has("code")
                                                && !Access.normalizeCode(
                                                                request.query().get("code"))
                                                        .isEmpty()
                                        ? new Response.Redirect("/c/"
                                                + Access.normalizeCode(
                                                        request.query().get("code")))
                                        : Response.page(
                                                "teaching/classes/code-entry",
                                                new CodeEntryView(new Form("classes", "/join", request.query()))))
                        .personalWhen(query -> true),
                Route.read(PATH, access::codeGuard, this::page),
                Route.change(PATH, access::codeGuard, this::join),
                // It always redirects, so that no token stays in the address bar.
                Route.read(
                        PATH + "/resume",
                        request -> Duration.ZERO,
                        request -> access.member(
                                        Access.code(request),
                                        request.query().get("token").strip())
                                .map(member -> Access.signInStudent(member.course(), member.token()))
                                .orElse(new Response.Redirect("/c/" + Access.code(request) + "?expired=yes"))),
                Route.read(
                        PATH + "/now",
                        request -> Duration.ZERO,
                        request -> new Response.Json(services.lectures()
                                .now(Access.code(request), Access.token(request))
                                .orElseThrow(() -> ClassServices.notAStudent(request)))),
                services.studentForm(PATH + "/vote", this::vote),
                services.studentForm(PATH + "/leave", (request, member) -> Access.signInStudent(member.course(), "")));
    }

    private Response page(Request request) {
        return services.access()
                .course(request)
                .map(course -> services.access()
                        .member(request)
                        .map(member -> home(request, member))
                        .orElseGet(() -> joinForm(new Form("classes", "", request.query()), course)))
                .orElseGet(() -> unknown(request));
    }

    private static Response unknown(Request request) {
        var form = new Form("classes", "/join", Query.EMPTY.with("code", Access.code(request)));
        form.refuse(new Refusal(404, "code", Message.of("classes.unknown-code", Access.code(request))));
        return Response.page("teaching/classes/code-entry", form, new CodeEntryView(form));
    }

    private Response joinForm(Form form, Course course) {
        List<Student> free = services.students().of(course).stream()
                .filter(it -> !it.signedIn() && (course.joinable() || it.joined() > 0))
                .toList();
        return Response.page("teaching/classes/join", form, new JoinView(form, course, free));
    }

    private Response join(Request request) {
        if (request.caller().crossSite()) {
            throw new Refusal(403, "", Message.of("classes.foreign-form"));
        }
        return services.access()
                .course(request)
                .map(course -> {
                    if (services.access().member(request).isPresent()) {
                        // A second press of the button must not replace the student that the first one made.
                        return new Response.Redirect(course.home());
                    }
                    Form form = ClassServices.posted(request);
                    String typed = request.field("name").isEmpty() ? request.field("listed") : request.field("name");
                    return form.attempt(() -> Access.signInStudent(
                                    course,
                                    services.students()
                                            .join(course, Names.read(typed, "name"))
                                            .token()))
                            .orElseGet(() -> joinForm(form, course));
                })
                .orElseGet(() -> unknown(request));
    }

    private Response home(Request request, Access.Member member) {
        Course course = member.course();
        List<QuestionProgress> progress = services.workRepository().progress(member.student());
        List<Task> tasks = services.labs(course).stream()
                .map(lab -> {
                    List<QuestionProgress> own = progress.stream()
                            .filter(it -> it.lab().equals(lab.name()))
                            .toList();
                    Message score = own.isEmpty()
                            ? Message.of("classes.not-begun")
                            : Message.of(
                                    "labs.score",
                                    own.stream()
                                            .filter(QuestionProgress::correct)
                                            .count(),
                                    lab.markedCount());
                    return new Task(lab, ClassLabPages.address(course, lab), score);
                })
                .toList();
        Optional<String> shown =
                Optional.of(course.shown()).filter(it -> !it.isEmpty()).map(it -> Polls.inView(it, "embed"));
        return Response.page(
                "teaching/classes/home",
                new HomeView(
                        course,
                        member.student(),
                        member.csrfToken(),
                        tasks,
                        course.scenarioNames().stream()
                                .flatMap(name -> services.scenarios().find(name).stream())
                                .toList(),
                        PollResults.of(course, polls, services.lectures()),
                        services.lectures().voteOf(member.student(), course.pollStage()),
                        request.query().has("late"),
                        shown,
                        request.site().absolute(course.home() + "/resume?token=" + member.token())));
    }

    private Response vote(Request request, Access.Member member) {
        PollStage stage = ClassServices.posted(request).choice("stage", PollStage.NONE);
        String choice = request.field("choice");
        boolean counted = stage.takesVotes()
                && polls.find(request.field("poll"))
                        .filter(poll -> poll.choices().containsKey(choice))
                        .isPresent()
                && services.lectures().vote(member.student(), request.field("poll"), stage, choice);
        return new Response.Redirect(member.course().home() + (counted ? "" : "?late=yes"));
    }
}
