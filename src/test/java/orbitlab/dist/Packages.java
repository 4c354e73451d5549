package orbitlab.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the packages for this system from the built jar, with the JDK's own tools. "mvn -Pdist package" runs it as a source file. */
public final class Packages {
    private static final String SYSTEM = System.getProperty("os.name");
    private static final boolean LINUX = SYSTEM.equals("Linux");
    private static final String NAME = LINUX ? "orbit-lab" : "Orbit Lab";
    private static final String LAUNCHER = "orbitlab.DesktopLauncher";
    private static final Path JDK_TOOLS = Path.of(System.getProperty("java.home"), "bin");
    private static final Path JAR = Path.of("target/orbit-lab.jar").toAbsolutePath();
    private static final Path DIST = JAR.resolveSibling("dist");
    private static final Path WORK = JAR.resolveSibling("dist-work");
    private static final Path RUNTIME = WORK.resolve("runtime");
    private static final Path RESOURCES = Path.of("src/dist");

    /** jdeps misses those that are found only at run time: zipfs, charsets, locale data and elliptic curves. */
    private static final String MODULES =
            "java.desktop,java.sql,java.naming,java.management,java.net.http,java.security.jgss,java.xml.crypto,jdk.unsupported,jdk.zipfs,jdk.charsets,jdk.localedata,jdk.crypto.ec";

    /** A class is a light load, so a quick start and a small process count for more than peak speed. */
    private static final String JAVA_OPTIONS =
            "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms64m -Xmx256m -Xshare:auto -Xlog:disable";

    private Packages() {}

    /** Its one argument is the version. */
    public static void main(String[] arguments) throws Exception {
        for (Path folder : List.of(DIST, WORK)) {
            delete(folder);
            Files.createDirectories(folder);
        }
        desktopJar();
        run(
                JDK_TOOLS.resolve("jlink"),
                "--add-modules",
                MODULES,
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                RUNTIME);
        Path image = appImage(arguments[0]);
        if (LINUX) {
            // The installer makes the archive of classes again, for the place where they then are.
            run(
                    JDK_TOOLS.resolve("jpackage"),
                    "--type",
                    "deb",
                    "--app-image",
                    image,
                    "--name",
                    NAME,
                    "--app-version",
                    arguments[0],
                    "--vendor",
                    "Orbit Lab",
                    "--description",
                    "Learn how orbits connect two points",
                    "--linux-shortcut",
                    "--linux-app-category",
                    "education",
                    "--resource-dir",
                    RESOURCES,
                    "--dest",
                    DIST);
            containerRoot();
        }
        archiveClasses(image);
    }

    private static void desktopJar() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Files.copy(JAR, DIST.resolve("orbit-lab-desktop.jar")))) {
            Path file = jar.getPath("META-INF/MANIFEST.MF");
            var manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
            manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, LAUNCHER);
            try (OutputStream out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        }
        // Linux's file managers start only a jar that is executable.
        DIST.resolve("orbit-lab-desktop.jar").toFile().setExecutable(true, false);
    }

    private static Path appImage(String version) throws IOException, InterruptedException {
        Path input = Files.createDirectories(WORK.resolve("input"));
        Files.copy(JAR, input.resolve(JAR.getFileName()));
        listClasses(input.resolve("classes.list"));
        run(
                JDK_TOOLS.resolve("jpackage"),
                "--type",
                "app-image",
                "--name",
                NAME,
                "--app-version",
                version,
                "--input",
                input,
                "--main-jar",
                JAR.getFileName(),
                "--main-class",
                LAUNCHER,
                "--runtime-image",
                RUNTIME,
                "--java-options",
                JAVA_OPTIONS + " -XX:SharedArchiveFile=$APPDIR/classes.jsa",
                "--resource-dir",
                RESOURCES,
                "--dest",
                DIST);
        return DIST.resolve(SYSTEM.startsWith("Mac") ? NAME + ".app" : NAME);
    }

    /** Starts desktop mode, opens the first pages, and so lists the classes that they load. */
    private static void listClasses(Path list) throws IOException, InterruptedException {
        Path java = RUNTIME.resolve("bin/java");
        var builder = new ProcessBuilder(
                java.toString(),
                "-XX:DumpLoadedClassList=" + list,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                JAR.toString(),
                LAUNCHER,
                "--port",
                "0",
                "--data",
                WORK.resolve("data").toString());
        builder.environment().keySet().removeIf(name -> name.startsWith("ORBIT_LAB_"));
        // Any program but a browser will do.
        builder.environment().put("BROWSER", JDK_TOOLS.resolve("java") + " -version");
        Process process = builder.redirectErrorStream(true).start();
        try (BufferedReader output = process.inputReader(UTF_8)) {
            URI start = URI.create(output.lines()
                    .filter(line -> line.contains("/desktop/enter"))
                    .findFirst()
                    .orElseThrow()
                    .replaceFirst(".* http", "http"));
            HttpClient browser = HttpClient.newBuilder()
                    .cookieHandler(new CookieManager())
                    .followRedirects(HttpClient.Redirect.NORMAL)
                    .build();
            HttpRequest makeClass = HttpRequest.newBuilder(start.resolve("/api/classes"))
                    .header("Authorization", "Bearer " + start.getQuery().substring("key=".length()))
                    .POST(HttpRequest.BodyPublishers.ofString("{\"name\": \"First\"}"))
                    .build();
            browser.send(makeClass, HttpResponse.BodyHandlers.discarding());
            for (String page : List.of(start.toString(), "/classes", "/explore", "/learn/1", "/labs/hohmann?p=1")) {
                if (browser.send(
                                        HttpRequest.newBuilder(start.resolve(page))
                                                .build(),
                                        HttpResponse.BodyHandlers.discarding())
                                .statusCode()
                        != 200) {
                    throw new IllegalStateException("The linked runtime cannot serve " + page);
                }
            }
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    /** Class data sharing. Java 17 uses such an archive only while the jar stays where it is, and otherwise starts without it. */
    private static void archiveClasses(Path image) throws IOException, InterruptedException {
        Path contents = image.resolve(LINUX ? "lib" : SYSTEM.startsWith("Mac") ? "Contents" : "");
        Path app = contents.resolve("app");
        Path java = contents.resolve(SYSTEM.startsWith("Mac") ? "runtime/Contents/Home/bin/java" : "runtime/bin/java");
        run(
                java,
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + app.resolve("classes.list"),
                "-XX:SharedArchiveFile=" + app.resolve("classes.jsa"),
                "-cp",
                app.resolve(JAR.getFileName()));
    }

    /** What Jib puts into an image with no base, besides the program: the runtime, and the system's loader and libraries that it needs. */
    private static void containerRoot() throws IOException, InterruptedException {
        Path root = WORK.resolve("root");
        for (String folder : List.of("data", "tmp", "opt")) {
            Files.createDirectories(root.resolve(folder));
        }
        Path runtime = Files.move(RUNTIME, root.resolve("opt/java"));
        String needed = run(
                "ldd",
                runtime.resolve("bin/java"),
                runtime.resolve("lib/server/libjvm.so"),
                runtime.resolve("lib/libzip.so"),
                runtime.resolve("lib/libnet.so"));
        // SQLite's own library is built for an older glibc, in which these were apart.
        Set<Path> libraries = Pattern.compile("(?<=\\s)/\\S+(?= \\()")
                .matcher(needed)
                .results()
                .map(it -> Path.of(it.group()))
                .filter(it -> !it.startsWith(root))
                .collect(Collectors.toCollection(TreeSet::new));
        Path libc = libraries.stream()
                .filter(it -> it.endsWith("libc.so.6"))
                .findFirst()
                .orElseThrow();
        Stream.of("libpthread.so.0", "libdl.so.2").map(libc::resolveSibling).forEach(libraries::add);
        for (Path library : libraries) {
            Path copy = root.resolve(library.toString().substring(1));
            Files.createDirectories(copy.getParent());
            Files.copy(library, copy);
        }
    }

    private static String run(Object... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed:\n" + output);
        }
        return output;
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                file.toFile().setWritable(true);
                Files.delete(file);
            }
        }
    }
}
