package orbitlab.teaching.lti;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.learn.Chapter;
import orbitlab.course.scenarios.Scenario;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.LanguageChoice;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.teaching.classes.ClassServices;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.LinkedCourseRepository;
import orbitlab.teaching.classes.store.Student;

/** Takes someone from a verified launch to their page. */
record Launches(ClassServices services, LinkedCourseRepository courses, DeepLinks deepLinks) {
    /** Whether a launch signs nobody in, and so may go on in a frame that has dropped its cookie. */
    static boolean isImpersonal(LtiLaunch launch) {
        return launch.isDeepLink()
                || (launch.custom("lab").isEmpty()
                        && !(launch.custom("chapter") + launch.custom("scenario")).isEmpty());
    }

    Response open(Request request, LtiLaunch launch) {
        Optional<Course> course = launch.context().map(context -> classOf(context, launch));
        Language usual = course.map(Course::language).orElse(Languages.ENGLISH);
        Language language = launch.language().orElse(usual);
        Response response = open(request, launch, course);
        return language.isEnglish() && usual.isEnglish()
                ? response
                : new Response.InLanguage(response, LanguageChoice.of(language));
    }

    private Response open(Request request, LtiLaunch launch, Optional<Course> course) {
        if (launch.isDeepLink()) {
            return deepLinks.picker(launch, course);
        }
        if (isImpersonal(launch)) {
            return new Response.Redirect(reading(launch) + (request.caller().mayBeFramed() ? "?view=embed" : ""));
        }
        String name = launch.custom("lab");
        Optional<Lab> lab = course.flatMap(it -> services.lab(it, name))
                .or(() -> services.labs().find(name));
        if (lab.isEmpty() && !name.isEmpty()) {
            throw missing(name);
        }
        String path = lab.map(Lab::path).orElse("");
        if (course.isEmpty() || launch.subject().isEmpty() || launch.role() == CourseRole.OTHER) {
            return new Response.Redirect(path.isEmpty() ? "/learn" : path);
        }
        Course own = course.get();
        Optional<LinkedCourseRepository.ResourceLink> link = lab.map(it -> launch.link(it.name()));
        link.ifPresent(it -> courses.link(own, it));
        if (!launch.rosterUrl().isEmpty()) {
            courses.offerRoster(own, launch.rosterUrl(), launch.role() == CourseRole.STAFF);
        }
        if (launch.role() == CourseRole.STAFF) {
            return Access.signInAssistant(own, Query.EMPTY.with("lab", name).on(own.board()));
        }
        Student student =
                courses.admit(own, CourseRole.learner(launch.subject(), launch.claims(), launch.claim("roles")), link);
        return services.access().signInStudent(student, own.home() + path);
    }

    private Course classOf(LinkedCourseRepository.Context context, LtiLaunch launch) {
        // A student may be the first to come, and must not choose for the others.
        Language language = launch.language()
                .filter(it -> launch.role() == CourseRole.STAFF)
                .orElse(Languages.ENGLISH);
        String name = launch.courseName().isEmpty()
                ? Message.of("lti.unnamed-course").in(language.locale())
                : launch.courseName();
        return courses.classOf(
                context, new Course.Choices(name, List.of(), ZoneId.systemDefault(), language, false, List.of()));
    }

    private String reading(LtiLaunch launch) {
        String chapter = launch.custom("chapter");
        return Stream.of(Chapter.values())
                .filter(it -> it.slug().equals(chapter)
                        || Integer.toString(it.number()).equals(chapter))
                .map(Chapter::path)
                .findFirst()
                .or(() -> services.scenarios().find(launch.custom("scenario")).map(Scenario::shortLink))
                .orElseThrow(() -> missing(chapter + launch.custom("scenario")));
    }

    private static Refusal missing(String name) {
        return Refusal.notFound(Message.of("lti.refused.no-item", Form.quote(name)));
    }
}
