package orbitlab.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The built jar as a process of its own, run from an empty folder with a heap of 128 MB, or what HEAP in its environment says. */
public final class RunningJar implements AutoCloseable {
    public static final Path JAR = Path.of("target/orbit-lab.jar").toAbsolutePath();
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final Pattern STARTED = Pattern.compile("running at (http://\\S+)/\\R");

    /** Failsafe sets these, to shorten the server's warm-up in each test. The benchmarks run without them. */
    private static final List<String> OPTIONS = Stream.of(
                    System.getProperty("jar.options", "").split(" ", -1))
            .filter(option -> !option.isEmpty())
            .toList();

    private final Process process;
    private final Path log;

    public RunningJar(String... flags) {
        this(JAVA, Map.of(), flags);
    }

    public RunningJar(String java, Map<String, String> environment, String... flags) {
        List<String> command = new ArrayList<>(
                List.of(java, "-Xmx" + environment.getOrDefault("HEAP", "128m"), "-jar", JAR.toString()));
        command.addAll(1, OPTIONS);
        command.addAll(List.of(flags));
        try {
            Path folder = Files.createTempDirectory(JAR.getParent(), "run");
            log = folder.resolve("output.log");
            var builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            builder.environment().putAll(environment);
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for the address that it prints, and returns that without its last slash. */
    public String url() throws InterruptedException {
        for (int i = 0; i < 6000 && process.isAlive(); i++) {
            Matcher started = STARTED.matcher(output());
            if (started.find()) {
                return started.group(1);
            }
            Thread.sleep(20);
        }
        throw new IllegalStateException("It did not start: " + output());
    }

    public String output() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int exitStatus() throws InterruptedException {
        if (!process.waitFor(2, TimeUnit.MINUTES)) {
            throw new IllegalStateException("It did not stop: " + output());
        }
        return process.exitValue();
    }

    /** Sends SIGTERM. */
    public void terminate() {
        process.destroy();
    }

    public long pid() {
        return process.pid();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
