package orbitlab.teaching.classes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import orbitlab.platform.text.Message;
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

    /** A page of this site that anyone may see. It allows no "..", "//" or scheme at the start, so it cannot lead to another site. */
    private static final Pattern OPEN_PAGE =
            Pattern.compile("/(?!c/|classes|api/|teach|join)[a-z][a-z0-9/-]*(\\?[!-~&&[^#]]*)?(#[\\w-]*)?");

    record CodeView(Access.Staff staff, String url, String picture, long joined) {}

    record LectureView(
            Form form, Access.Staff staff, Optional<PollResults> results, List<Polls.Poll> predictions, long joined) {}

    List<Route> routes() {
        return List.of(
                services.staffPage(PATH + "/code", (request, staff) -> {
                    String url = request.site().absolute(staff.course().home());
                    return Response.page(
                            "teaching/classes/code",
                            new CodeView(staff, url, QrCode.svg(url, request.language()), joined(staff)));
                }),
                services.staffPage(
                        PATH + "/lecture", (request, staff) -> page(new Form("classes", "", Query.EMPTY), staff)),
                services.staffForm(PATH + "/lecture", this::change));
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
                        results.isPresent() ? List.of() : polls.all(staff.course()),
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
            case "next" -> {
                PollStage from = form.choice("stage", PollStage.NONE);
                String address = polls.find(course.poll())
                        .filter(poll -> from.next() == PollStage.ANSWER)
                        .map(Polls.Poll::address)
                        .orElse("");
                lectures.advance(course, from, address);
            }
            default ->
                lectures.pose(
                        course,
                        polls.find(request.field("poll")).map(Polls.Poll::key).orElse(""));
        }
        return form.status() == 200
                ? new Response.Redirect(request.keepingView(course.board() + "/lecture"))
                : page(form, staff);
    }

    /** The address to send, from the site's root, and without the projector's view. */
    private static String address(Request request) {
        Site site = request.site();
        String typed = request.field("address").replaceFirst("^https?://[^/]*", "");
        String[] parts = (typed.startsWith(site.basePath() + "/")
                        ? typed.substring(site.basePath().length())
                        : typed)
                .split("#", 2);
        String[] pathAndQuery = parts[0].split("\\?", 2);
        Query query =
                Query.parse(pathAndQuery.length > 1 ? pathAndQuery[1] : "").without("view", "student", "key", "token");
        String address = query.on(pathAndQuery[0].equals("/") ? "/explore" : pathAndQuery[0])
                + (parts.length > 1 ? "#" + parts[1] : "");
        if (address.length() > LONGEST_ADDRESS || !OPEN_PAGE.matcher(address).matches()) {
            throw Refusal.invalid("address", Message.of("classes.not-showable"));
        }
        return address;
    }
}
