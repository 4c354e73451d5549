package orbitlab.teaching.classes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Question;
import orbitlab.kit.plot.Figure;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.DecimalCommas;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.QrCode;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Site;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.Course.PollStage;
import orbitlab.teaching.classes.store.LectureRepository;
import orbitlab.teaching.classes.store.Student;

/** What the teacher projects: the class's code, a poll, and the view that goes to every phone. */
record LecturePages(ClassServices services, Polls polls) {
    private static final String PATH = "/classes/{code}";
    private static final int LONGEST_ADDRESS = 6000;
    private static final int LONGEST_POLL_TEXT = 500;
    private static final int MOST_CHOICES = 6;

    /** A page of this site that anyone may see. It allows no "..", "//" or scheme at the start, so it cannot lead to another site. */
    private static final Pattern OPEN_PAGE =
            Pattern.compile("/(?!c/|classes|api/|teach|join)[a-z][a-z0-9/-]*(\\?[!-~&&[^#]]*)?(#[\\w-]*)?");

    record CodeView(Access.Staff staff, String url, String picture, long joined, boolean hasLabs) {}

    record LectureView(
            Form form,
            Access.Staff staff,
            Optional<PollResults> results,
            List<Polls.Poll> predictions,
            List<Polls.Poll> others,
            List<String> letters,
            long joined) {}

    record FinishedPollsView(Access.Staff staff, List<PollResults> finished) {}

    List<Route> routes() {
        return List.of(
                services.staffPage(PATH + "/code", (request, staff) -> {
                    // The class opens in its own language, whichever the teacher is using.
                    String url =
                            request.site().neutral().absolute(staff.course().home());
                    return Response.page(
                            "teaching/classes/code",
                            new CodeView(
                                    staff,
                                    url,
                                    QrCode.svg(url, request.language()),
                                    joined(staff),
                                    !services.assignments().of(staff.course()).isEmpty()));
                }),
                services.staffPage(
                        PATH + "/lecture", (request, staff) -> page(new Form("classes", "", Query.EMPTY), staff)),
                services.staffForm(PATH + "/lecture", this::change),
                services.staffPage(PATH + "/polls", this::finished),
                Route.read("/c/{code}/figure", services.access()::codeGuard, this::figure));
    }

    private Response finished(Request request, Access.Staff staff) {
        List<PollResults> finished = PollResults.finished(
                staff.course(), polls, services.pollRepository().finished(staff.course()));
        return Response.page("teaching/classes/polls", new FinishedPollsView(staff, finished));
    }

    /** The picture of a poll, from the class's copy of its lab. It holds nothing of any student. */
    private Response figure(Request request) {
        return services.access()
                .course(request)
                .flatMap(course -> services.lab(course, request.query().word("lab")))
                .flatMap(
                        lab -> Figure.askedFor(request, Stream.of(lab.variant(0).figure())))
                .orElseThrow(() -> Refusal.notFound(Message.of("web.not-found")));
    }

    private Response page(Form form, Access.Staff staff) {
        Optional<PollResults> results = PollResults.of(staff.course(), polls, services.lectures());
        return Response.page(
                "teaching/classes/lecture",
                form,
                new LectureView(
                        form,
                        staff,
                        results,
                        results.isPresent() ? List.of() : polls.ofClass(staff.course()),
                        results.isPresent() ? List.of() : polls.others(staff.course()),
                        IntStream.range(0, MOST_CHOICES)
                                .mapToObj(Question::letter)
                                .toList(),
                        joined(staff)));
    }

    private long joined(Access.Staff staff) {
        return services.students().of(staff.course()).stream()
                .filter(Student::signedIn)
                .count();
    }

    private Response change(Request request, Access.Staff staff) {
        Form form = ClassServices.posted(request);
        Course course = staff.course();
        LectureRepository lectures = services.lectures();
        switch (request.field("action")) {
            case "show" -> form.attempt(() -> address(request)).ifPresent(address -> lectures.show(course, address));
            case "stop" -> lectures.show(course, "");
            case "next" -> advance(course, form.choice("stage", PollStage.NONE));
            case "own" -> form.attempt(() -> addOwnPoll(course, form)).ifPresent(key -> lectures.pose(course, key));
            default ->
                lectures.pose(
                        course,
                        polls.find(course, request.field("poll"))
                                .map(Polls.Poll::key)
                                .orElse(""));
        }
        return form.status() == 200
                ? new Response.Redirect(request.keepingView(course.board() + "/lecture"))
                : page(form, staff);
    }

    private void advance(Course course, PollStage from) {
        PollResults.of(course, polls, services.lectures())
                .filter(it -> it.stage() == from)
                .ifPresent(results -> {
                    if (results.isAtItsEnd()) {
                        services.lectures().pose(course, "");
                    } else {
                        services.lectures()
                                .advance(
                                        course,
                                        from,
                                        from.next() == PollStage.ANSWER
                                                ? results.poll().address()
                                                : "");
                    }
                });
    }

    /** Stores the poll that a teacher typed, and returns its key. */
    private String addOwnPoll(Course course, Form form) {
        String question = oneLine(form.text("question"));
        List<String> choices = form.text("choices")
                .lines()
                .map(LecturePages::oneLine)
                .filter(it -> !it.isEmpty())
                .toList();
        String right = form.query().word("right");
        if (question.isEmpty() || question.length() > LONGEST_POLL_TEXT) {
            form.refuse(Refusal.invalid("question", Message.of("classes.own-poll.no-question", LONGEST_POLL_TEXT)));
        }
        if (choices.size() < 2
                || choices.size() > MOST_CHOICES
                || choices.stream().anyMatch(it -> it.length() > LONGEST_POLL_TEXT)) {
            form.refuse(Refusal.invalid(
                    "choices", Message.of("classes.own-poll.choice-count", MOST_CHOICES, LONGEST_POLL_TEXT)));
        } else if (!right.isEmpty() && Question.place(right, choices).isEmpty()) {
            form.refuse(Refusal.invalid("right", Message.of("classes.own-poll.no-such-choice", choices.size())));
        }
        form.check();
        return Polls.ownKey(services.pollRepository().add(course, question, choices, right));
    }

    private static String oneLine(String typed) {
        return typed.replaceAll("[\\s\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]+", " ").strip();
    }

    /** The address to send, from the site's root, and without the teacher's view and language. */
    private static String address(Request request) {
        Site site = request.site();
        String typed = request.field("address").replaceFirst("^https?://[^/]*", "");
        String[] parts = (typed.startsWith(site.basePath() + "/")
                        ? typed.substring(site.basePath().length())
                        : typed)
                .split("#", 2);
        String[] pathAndQuery = parts[0].split("\\?", 2);
        Query given = Query.parse(pathAndQuery.length > 1 ? pathAndQuery[1] : "");
        Query query = DecimalCommas.inAnyLanguage(given).without("view", "student", "key", "token");
        String address = query.on(pathAndQuery[0].equals("/") ? "/explore" : pathAndQuery[0])
                + (parts.length > 1 ? "#" + parts[1] : "");
        if (address.length() > LONGEST_ADDRESS || !OPEN_PAGE.matcher(address).matches()) {
            throw Refusal.invalid("address", Message.of("classes.not-showable"));
        }
        return address;
    }
}
