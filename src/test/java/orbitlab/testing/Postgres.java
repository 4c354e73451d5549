package orbitlab.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A PostgreSQL server of its own, from Debian's package, in a new folder and on a free loopback port. */
public final class Postgres implements AutoCloseable {
    private final Path tools;
    private final Path folder;
    private final int port;
    private int databases;

    public Postgres() throws IOException {
        Path versions = Path.of("/usr/lib/postgresql");
        assumeTrue(Files.isDirectory(versions) || System.getenv("CI") != null, "PostgreSQL is not installed");
        try (Stream<Path> all = Files.list(versions)) {
            tools = all.map(it -> it.resolve("bin"))
                    .filter(it -> Files.exists(it.resolve("initdb")))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        }
        folder = Files.createTempDirectory("postgres");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        port = Programs.freePort();
        run("initdb", "-D", "data", "-U", "orbitlab", "-A", "trust", "-E", "UTF8", "--no-sync");
        start();
    }

    public void start() {
        run("pg_ctl", "-D", "data", "-l", "log", "-w", "-o", "-h 127.0.0.1 -p " + port + " -k " + folder, "start");
    }

    /** Stops it as a crash would. */
    public void crash() {
        run("pg_ctl", "-D", "data", "-m", "immediate", "-w", "stop");
    }

    /** Makes an empty database, and returns its name. */
    public String create() {
        String name = "classes" + ++databases;
        client("createdb", name);
        return name;
    }

    public String url(String name) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + name + "?user=orbitlab";
    }

    /** Runs one of its programs, such as pg_dump, against it. */
    public void client(String program, String... arguments) {
        run(
                program,
                Stream.concat(
                                Stream.of("-h", "127.0.0.1", "-p", Integer.toString(port), "-U", "orbitlab"),
                                Stream.of(arguments))
                        .toArray(String[]::new));
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            crash();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    /** PostgreSQL refuses to run as root. */
    private void run(String program, String... arguments) {
        List<String> command = new ArrayList<>(
                System.getProperty("user.name").equals("root")
                        ? List.of("/usr/sbin/runuser", "-u", "postgres", "--")
                        : List.of());
        command.add(tools.resolve(program).toString());
        command.addAll(List.of(arguments));
        try {
            Path output = folder.resolve("output");
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            assertThat(process.onExit().join().exitValue())
                    .as(Files.readString(output))
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
