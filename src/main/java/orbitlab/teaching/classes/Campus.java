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
import orbitlab.platform.text.Words;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.Courses;
import orbitlab.teaching.classes.store.Lectures;
import orbitlab.teaching.classes.store.Records;
import orbitlab.teaching.classes.store.Students;

/** The parts that the pages of classes work with. */
public record Campus(School school, Access access, Labs labs, Scenarios scenarios, BegunLabs begun) {
    public static Campus of(School school, Labs labs, Scenarios scenarios) {
        return new Campus(
                school,
                new Access(school.key(), school.database()),
                labs,
                scenarios,
                new BegunLabs(labs, new Courses(school.database())));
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
                .map(Resending::around)
                .toList();
    }

    Courses courses() {
        return new Courses(school.database());
    }

    Students students() {
        return new Students(school.database());
    }

    Records records() {
        return new Records(school.database());
    }

    Lectures lectures() {
        return new Lectures(school.database());
    }

    List<Lab> labs(Course course) {
        return begun.of(course);
    }

    Optional<Lab> lab(Course course, String name) {
        return labs(course).stream().filter(lab -> lab.name().equals(name)).findFirst();
    }

    Course create(Request request, Course.Choices choices, List<String> roster) {
        Course course = courses().create(choices, roster, school.key().toKeep());
        access.gave(request, course);
        return course;
    }

    /** A page for whoever runs the class. */
    Route forStaff(String path, BiFunction<Request, Access.Staff, Response> page) {
        return Route.read(path, access::beforeKey, request -> page.apply(request, access.staff(request)));
    }

    /** A form of whoever runs the class. */
    Route byStaff(String path, BiFunction<Request, Access.Staff, Response> change) {
        return Route.change(path, access::beforeKey, request -> {
            Access.Staff staff = access.staff(request);
            Access.checkForm(request, staff.proof());
            return change.apply(request, staff);
        });
    }

    /** A page for a student of the class. */
    Route forMember(String path, BiFunction<Request, Access.Member, Response> page) {
        return Route.read(path, request -> Duration.ZERO, request -> page.apply(request, member(request)));
    }

    Route byMember(String path, BiFunction<Request, Access.Member, Response> change) {
        return Route.change(path, request -> Duration.ZERO, request -> {
            Access.Member member = member(request);
            Access.checkForm(request, member.proof());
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
                Words.say("classes.not-a-student"),
                new Link(Words.say("classes.join"), "/c/" + Access.code(request)));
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
