package orbitlab.teaching.classes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.access.TeacherKey;
import orbitlab.teaching.classes.store.CourseRepository;
import orbitlab.teaching.classes.store.Database;

/**
 * The store and the teacher's key, as the command line configures them.
 *
 * @param privateKeys whether answer keys and solutions are for teachers alone
 */
public record ClassConfig(Database database, TeacherKey key, boolean privateKeys) implements AutoCloseable {
    /** Stands for the address of the site in the {@link #startupLines}, since the port is not known until it listens. */
    public static final String ROOT = "<root>";

    public static ClassConfig of(Path folder, String databaseUrl, String teacherKey, boolean privateKeys) {
        var database = new Database(folder, databaseUrl);
        return new ClassConfig(database, new TeacherKey(new CourseRepository(database), teacherKey), privateKeys);
    }

    /** The lines to print at start-up. A key that was given is never printed. */
    public List<String> startupLines() {
        List<String> lines = new ArrayList<>(List.of(database.location().in(Messages.ENGLISH)));
        Optional<String> secret = key.toStore();
        try {
            secret = key.toPrint();
            new CourseRepository(database).storedKey();
        } catch (Refusal unavailable) {
            lines.add(unavailable.detail().in(Messages.ENGLISH));
        }
        lines.add(secret.map(it -> Message.of("classes.link", ROOT + "classes/enter?key=" + it))
                .orElse(Message.of("classes.link.own-key", ROOT + "classes"))
                .in(Messages.ENGLISH));
        return lines;
    }

    @Override
    public void close() {
        database.close();
    }
}
