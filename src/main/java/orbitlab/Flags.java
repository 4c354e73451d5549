package orbitlab;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.platform.server.Address;
import orbitlab.platform.server.TrustedProxies;
import orbitlab.teaching.classes.ClassConfig;
import orbitlab.teaching.classes.access.TeacherKey;
import orbitlab.teaching.desktop.UserFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The command line. A flag that is not given comes from the environment variable named in its description. */
@Command(
        name = "java -jar orbit-lab.jar",
        description = "Serves Orbit Lab, a web app that teaches how orbits connect two points.",
        sortOptions = false,
        usageHelpWidth = 100,
        footer = "%nA flag that is not given is taken from the environment variable in brackets.")
final class Flags {
    @Option(
            names = "--desktop",
            description =
                    "For a teacher's own computer: open the browser on a start page, keep the classes in the user's own folder, and keep answer keys private.")
    boolean desktop;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            defaultValue = "7070",
            description = "The port to listen on; 0 takes any free one. Default 7070. [PORT or ORBIT_LAB_PORT]")
    private int port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            defaultValue = "127.0.0.1",
            description = "The address to listen on; 0.0.0.0 lets a class in. Default 127.0.0.1. [ORBIT_LAB_HOST]")
    private String host = "";

    @Option(
            names = "--base-path",
            paramLabel = "PATH",
            description = "Serve everything below a path such as /orbits. [ORBIT_LAB_BASE_PATH]")
    private String basePath = "";

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            description = "The address that students use, for links and QR codes. [ORBIT_LAB_PUBLIC_URL]")
    private @Nullable String publicUrl;

    @Option(
            names = "--trusted-proxy",
            paramLabel = "ADDRESSES",
            description =
                    "Proxies whose X-Forwarded-For is believed, such as 127.0.0.1,10.0.0.0/8. [ORBIT_LAB_TRUSTED_PROXY]")
    private String trustedProxy = "";

    @Option(
            names = "--content",
            paramLabel = "DIR",
            description = "A folder of your own scenarios and labs, as YAML, and of languages. [ORBIT_LAB_CONTENT]")
    private @Nullable Path content;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "The folder for classes, made when the first one is. Default orbit-lab-data, or the user's own folder with --desktop. [ORBIT_LAB_DATA]")
    private @Nullable Path data;

    @Option(
            names = "--database",
            paramLabel = "JDBC_URL",
            description = "Keep classes in PostgreSQL, which several copies can share. [ORBIT_LAB_DATABASE]")
    private String database = "";

    @Option(
            names = "--teacher-key",
            paramLabel = "KEY",
            description =
                    "The secret that opens classes. Default: a random one, printed at start-up. [ORBIT_LAB_TEACHER_KEY]")
    private String teacherKey = "";

    @Option(
            names = "--private-keys",
            description = "Show answer keys and worked solutions only to teachers. [ORBIT_LAB_PRIVATE_KEYS]")
    private boolean privateKeys;

    @Option(
            names = "--check",
            paramLabel = "DIR",
            description =
                    "Report every mistake in a folder of scenarios, labs and languages, and exit: with 1 if there is any.")
    private @Nullable Path check;

    @Option(
            names = "--translate",
            paramLabel = "LANGUAGE",
            description =
                    "Write or update the files for translating into a language such as fr, in the --content folder, and exit.")
    private @Nullable String translate;

    @Option(
            names = "--backup",
            paramLabel = "FILE",
            description = "Copy the classes in --data to a new file, and exit.")
    private @Nullable Path backup;

    @Option(
            names = "--restore",
            paramLabel = "FILE",
            description = "Load a backup into the empty store that --data or --database names, and exit.")
    private @Nullable Path restore;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** The value of ORBIT_LAB_BASE_PATH for --base-path, and so on. A variable that is empty counts as not set. */
    static @Nullable String fromEnvironment(ArgSpec flag) {
        String name = ((OptionSpec) flag)
                .longestName()
                .substring(2)
                .toUpperCase(Locale.ROOT)
                .replace('-', '_');
        return Stream.of("ORBIT_LAB_" + name, name.equals("PORT") ? name : "")
                .map(variable -> System.getenv().getOrDefault(variable, ""))
                .filter(value -> !value.isBlank()
                        && !List.of("BACKUP", "CHECK", "RESTORE", "DESKTOP", "TRANSLATE")
                                .contains(name))
                .map(value ->
                        flag.type() == boolean.class ? Boolean.toString(!value.matches("(?i)0|no|off|false")) : value)
                .findFirst()
                .orElse(null);
    }

    Address address() {
        return new Address(host, port, basePath, publicUrl == null ? "" : publicUrl, new TrustedProxies(trustedProxy));
    }

    Optional<Path> content() {
        return Optional.ofNullable(content).filter(path -> !path.toString().isEmpty());
    }

    ClassConfig classConfig() {
        Path folder = data != null ? data : desktop ? UserFolder.find() : Path.of("orbit-lab-data");
        return ClassConfig.of(folder, database.strip(), teacherKey.strip(), privateKeys || desktop);
    }

    boolean hasWeakKey() {
        return !teacherKey.isBlank() && teacherKey.strip().length() < TeacherKey.STRONG;
    }

    Optional<Path> backup() {
        return Optional.ofNullable(backup);
    }

    Optional<Path> check() {
        return Optional.ofNullable(check);
    }

    Optional<String> translate() {
        return Optional.ofNullable(translate);
    }

    Optional<Path> restore() {
        return Optional.ofNullable(restore);
    }
}
