package orbitlab.teaching.classes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Labs;
import orbitlab.platform.content.Content;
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
    List<Lab> of(Course course) {
        Map<String, String> begun = courses.begun(course);
        return course.labNames().stream()
                .flatMap(name -> find(course, name, begun).stream())
                .toList();
    }

    /** A lab that a student is opening. From now on it stays as it is. */
    Optional<Lab> begin(Course course, String name) {
        if (!course.labNames().contains(name)) {
            return Optional.empty();
        }
        Map<String, String> begun = courses.begun(course);
        if (!begun.containsKey(name)) {
            labs.find(name).ifPresent(lab -> {
                String yaml = labs.shipped(name).equals(Optional.of(lab))
                        ? ""
                        : lab.source().fileText();
                courses.begin(course, name, yaml.isEmpty() ? SHIPPED : Secrets.hash(yaml), yaml);
            });
            begun = courses.begun(course);
        }
        return find(course, name, begun);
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
