package orbitlab.teaching.classes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import orbitlab.platform.text.Words;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.access.TeacherKey;
import orbitlab.teaching.classes.store.Courses;
import orbitlab.teaching.classes.store.Database;

/**
 * What the flags say of classes.
 *
 * @param privateKeys whether answer keys and solutions are for teachers alone
 */
public record School(Database database, TeacherKey key, boolean privateKeys) implements AutoCloseable {
    /** Stands for the address of the site in the {@link #greeting}, since the port is not known until it listens. */
    public static final String ROOT = "<root>";

    public static School of(Path folder, String databaseUrl, String teacherKey, boolean privateKeys) {
        var database = new Database(folder, databaseUrl);
        return new School(database, new TeacherKey(new Courses(database), teacherKey), privateKeys);
    }

    /** The lines to print at start-up. A key that was given is never printed. */
    public List<String> greeting() {
        List<String> lines = new ArrayList<>();
        Optional<String> secret = key.toKeep();
        try {
            secret = key.toPrint();
            new Courses(database).keptKey();
        } catch (Refusal unavailable) {
            lines.add(unavailable.detail());
        }
        lines.add(secret.map(it -> Words.say("classes.link", ROOT + "classes/enter?key=" + it))
                .orElse(Words.say("classes.link.own-key", ROOT + "classes")));
        return lines;
    }

    @Override
    public void close() {
        database.close();
    }
}
