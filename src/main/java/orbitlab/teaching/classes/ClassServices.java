package orbitlab.teaching.classes;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Labs;
import orbitlab.course.scenarios.Scenarios;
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
import orbitlab.teaching.classes.store.CourseRepository;
import orbitlab.teaching.classes.store.LectureRepository;
import orbitlab.teaching.classes.store.StudentRepository;
import orbitlab.teaching.classes.store.WorkRepository;

/** The services and repositories that the pages of classes share, and the factories of their guarded routes. */
public record ClassServices(
        ClassConfig classConfig, Access access, Labs labs, Scenarios scenarios, LabSnapshots snapshots) {
    public static ClassServices of(ClassConfig classConfig, Labs labs, Scenarios scenarios) {
        return new ClassServices(
                classConfig,
                new Access(classConfig.key(), classConfig.database()),
                labs,
                scenarios,
                new LabSnapshots(labs, new CourseRepository(classConfig.database())));
    }

    public List<Route> routes() {
        var polls = new Polls(labs);
        return Stream.of(
                        new ClassListPages(this).routes(),
                        new ClassSettingsPages(this).routes(),
                        new BoardPages(this).routes(),
                        List.of(new StudentWorkPage(this).route()),
                        new LecturePages(this, polls).routes(),
                        new StudentPages(this, polls).routes(),
                        new ClassLabPages(this).routes(),
                        new ClassesApi(this).routes())
                .flatMap(List::stream)
                .map(ResendPage::around)
                .toList();
    }

    CourseRepository courses() {
        return new CourseRepository(classConfig.database());
    }

    StudentRepository students() {
        return new StudentRepository(classConfig.database());
    }

    WorkRepository workRepository() {
        return new WorkRepository(classConfig.database());
    }

    LectureRepository lectures() {
        return new LectureRepository(classConfig.database());
    }

    List<Lab> labs(Course course) {
        return snapshots.of(course);
    }

    Optional<Lab> lab(Course course, String name) {
        return labs(course).stream().filter(lab -> lab.name().equals(name)).findFirst();
    }

    Course create(Request request, Course.Choices choices, List<String> roster) {
        Course course = courses().create(choices, roster, classConfig.key().toStore());
        access.trustCode(request, course);
        return course;
    }

    /** A GET for the teacher or an assistant. */
    Route staffPage(String path, BiFunction<Request, Access.Staff, Response> page) {
        return Route.read(path, access::keyGuard, request -> page.apply(request, access.staff(request)));
    }

    /** A POST from the teacher or an assistant, with its CSRF token checked. */
    Route staffForm(String path, BiFunction<Request, Access.Staff, Response> change) {
        return Route.change(path, access::keyGuard, request -> {
            Access.Staff staff = access.staff(request);
            Access.checkForm(request, staff.csrfToken());
            return change.apply(request, staff);
        });
    }

    /** A page for a student of the class. */
    Route studentPage(String path, BiFunction<Request, Access.Member, Response> page) {
        return Route.read(path, request -> Duration.ZERO, request -> page.apply(request, member(request)));
    }

    Route studentForm(String path, BiFunction<Request, Access.Member, Response> change) {
        return Route.change(path, request -> Duration.ZERO, request -> {
            Access.Member member = member(request);
            Access.checkForm(request, member.csrfToken());
            return change.apply(request, member);
        });
    }

    Access.Member member(Request request) {
        return access.member(request).orElseThrow(() -> notAStudent(request));
    }

    static Refusal notAStudent(Request request) {
        return new Refusal(
                401,
                "",
                Message.of("classes.not-a-student"),
                new Link(Message.of("classes.join"), "/c/" + Access.code(request)));
    }

    /** The fields that were posted, as a form that can show them again. */
    public static Form posted(Request request) {
        return new Form(
                "classes",
                request.path(),
                new Query(request.posted().keySet().stream()
                        .map(name -> Map.entry(name, request.field(name)))
                        .toList()));
    }
}
