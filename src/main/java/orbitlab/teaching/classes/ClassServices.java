package orbitlab.teaching.classes;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Labs;
import orbitlab.course.labs.model.Variant;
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
import orbitlab.teaching.classes.schedule.AssignedLab;
import orbitlab.teaching.classes.schedule.Deadline;
import orbitlab.teaching.classes.store.AssignmentRepository;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.CourseRepository;
import orbitlab.teaching.classes.store.LectureRepository;
import orbitlab.teaching.classes.store.PollRepository;
import orbitlab.teaching.classes.store.ReplyRepository;
import orbitlab.teaching.classes.store.StudentRepository;
import orbitlab.teaching.classes.store.WorkRepository;
import orbitlab.teaching.roster.Person;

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
        var polls = new Polls(this);
        return Stream.of(
                        new ClassListPages(this).routes(),
                        new ClassSettingsPages(this).routes(),
                        new AssignmentPages(this).routes(),
                        new RosterPages(this).routes(),
                        new GradePages(this).routes(),
                        new WrittenAnswerPages(this).routes(),
                        List.of(
                                new BoardPage(this).route(),
                                new SlidePage(this).route(),
                                new StudentWorkPage(this).route()),
                        new LecturePages(this, polls).routes(),
                        new JoinPages(this, new StudentHome(this, polls)).routes(),
                        new StudentHome(this, polls).routes(),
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

    AssignmentRepository assignments() {
        return new AssignmentRepository(classConfig.database());
    }

    ReplyRepository replies() {
        return new ReplyRepository(classConfig.database());
    }

    PollRepository pollRepository() {
        return new PollRepository(classConfig.database());
    }

    /** A class's labs with their times, the hidden ones too. */
    List<AssignedLab> assigned(Course course) {
        return snapshots.of(course, assignments().of(course));
    }

    List<Lab> labs(Course course) {
        return assigned(course).stream().map(AssignedLab::lab).toList();
    }

    public Optional<Lab> lab(Course course, String name) {
        return labs(course).stream().filter(lab -> lab.name().equals(name)).findFirst();
    }

    /** A lab as one student has it, with what they had stored in it when it was opened. */
    record OpenLab(Variant variant, Query state, Deadline deadline) {}

    /** The lab that a student asks for. It is empty if their class does not show it, and a refusal if it has not opened yet. */
    Optional<OpenLab> open(Access.Member member, String name) {
        Course course = member.course();
        return assignments().of(course).stream()
                .filter(it -> it.lab().equals(name) && !it.hidden())
                .findFirst()
                .flatMap(assignment -> {
                    Deadline deadline =
                            Deadline.of(assignment, course.zone(), assignments().extensions(member.student()));
                    if (!deadline.hasOpened()) {
                        Message when = Message.of(
                                "classes.not-open",
                                assignment.opens().words(),
                                course.zone().getId());
                        throw new Refusal(403, "lab", when, new Link(Message.of("classes.home"), course.home()));
                    }
                    Query state = workRepository().state(member.student(), name);
                    return snapshots.begin(course, name).map(lab -> new OpenLab(variant(lab, state), state, deadline));
                });
    }

    /** The variant that some stored work was done with. */
    static Variant variant(Lab lab, Query state) {
        return lab.variant(Integer.parseInt(state.get("variant")));
    }

    static void checkNotArchived(Course course) {
        if (course.archived()) {
            throw new Refusal(403, "", Message.of("classes.archived"));
        }
    }

    Course create(Request request, Course.Choices choices, List<Person> roster) {
        Course course = courses().create(choices, roster, classConfig.key().toStore());
        access.trustCode(request, course);
        return course;
    }

    /** A GET for the teacher or an assistant. */
    Route staffPage(String path, BiFunction<Request, Access.Staff, Response> page) {
        return Route.read(path, access::keyGuard, request -> page.apply(request, access.staff(request)));
    }

    /** A POST from the teacher or an assistant, with its CSRF token checked. */
    public Route staffForm(String path, BiFunction<Request, Access.Staff, Response> change) {
        return Route.change(path, access::keyGuard, request -> {
            Access.Staff staff = access.staff(request);
            Access.checkForm(request, staff.csrfToken());
            return change.apply(request, staff);
        });
    }

    /** A POST that an assistant may not make. */
    Route ownerForm(String path, BiFunction<Request, Access.Staff, Response> change) {
        return staffForm(path, (request, staff) -> {
            if (!staff.owner()) {
                throw new Refusal(403, "", Message.of("classes.owner-only"));
            }
            return change.apply(request, staff);
        });
    }

    /** A page for a student of the class. */
    Route studentPage(String path, BiFunction<Request, Access.Member, Response> page) {
        return Route.read(path, Route.Guard.OPEN, request -> {
            Access.Member member = member(request);
            return ClassLanguage.answer(request, member.course(), () -> page.apply(request, member));
        });
    }

    Route studentForm(String path, BiFunction<Request, Access.Member, Response> change) {
        return Route.change(path, Route.Guard.OPEN, request -> {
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
        return new Form("classes", request.path(), request.fields());
    }
}
