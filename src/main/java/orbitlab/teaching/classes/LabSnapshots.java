package orbitlab.teaching.classes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.LabWording;
import orbitlab.course.labs.model.Labs;
import orbitlab.platform.content.Content;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.schedule.AssignedLab;
import orbitlab.teaching.classes.store.Assignment;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.CourseRepository;
import orbitlab.teaching.classes.store.Secrets;

/** A class's labs. Each is kept as it was when a student first opened it, so that no edit changes their questions or marks. */
final class LabSnapshots {
    private static final String SHIPPED = "shipped";

    private final Labs labs;
    private final CourseRepository courses;
    private final Cache<String, Lab> byHash =
            Caffeine.newBuilder().maximumSize(64).build();

    LabSnapshots(Labs labs, CourseRepository courses) {
        this.labs = labs;
        this.courses = courses;
    }

    /** Less any that was deleted before the class began it. */
    List<AssignedLab> of(Course course, List<Assignment> assignments) {
        Map<String, String> begun = courses.begun(course);
        return assignments.stream()
                .flatMap(it -> find(course, it.lab(), begun).map(lab -> new AssignedLab(lab, it)).stream())
                .toList();
    }

    /** A lab that a student is opening. From now on it stays as it is. */
    Optional<Lab> begin(Course course, String name) {
        Map<String, String> begun = courses.begun(course);
        if (!begun.containsKey(name)) {
            labs.find(name).ifPresent(lab -> keep(course, lab));
            begun = courses.begun(course);
        }
        return find(course, name, begun);
    }

    /** Gives a class its own copy of a lab, unless it has one. */
    void keep(Course course, Lab lab) {
        courses.begin(course, lab.name(), hash(yaml(lab)), yaml(lab));
    }

    /** The site's version of a lab, if that is not the same as a class's copy. */
    Optional<Lab> newer(Lab copy) {
        return labs.find(copy.name())
                .filter(it -> !it.source().fileText().equals(copy.source().fileText()));
    }

    /** Gives a class the site's version of a lab, or refuses if more than its wording has changed. */
    void takeNewWording(Course course, Lab copy) {
        newer(copy).ifPresent(lab -> {
            if (!LabWording.isAllThatDiffers(copy, lab)) {
                throw new Refusal(409, "", Message.of("classes.labs.changed"));
            }
            courses.replaceBegun(course, lab.name(), hash(yaml(lab)), yaml(lab));
        });
    }

    private String yaml(Lab lab) {
        return labs.shipped(lab.name()).equals(Optional.of(lab))
                ? ""
                : lab.source().fileText();
    }

    private static String hash(String yaml) {
        return yaml.isEmpty() ? SHIPPED : Secrets.hash(yaml);
    }

    private Optional<Lab> find(Course course, String name, Map<String, String> begun) {
        String hash = begun.get(name);
        if (hash == null || hash.equals(SHIPPED)) {
            return hash == null ? labs.find(name) : labs.shipped(name);
        }
        return Optional.of(byHash.get(
                hash,
                key -> labs.read(Content.open(name, courses.yamlOf(course, name).getBytes(UTF_8)), 0)));
    }
}
