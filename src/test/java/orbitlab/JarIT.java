package orbitlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import orbitlab.testing.Load;
import orbitlab.testing.Programs;
import orbitlab.testing.RunningJar;
import orbitlab.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built jar, as someone who hosts it meets it. */
class JarIT {
    /** This Java, and a Java 25 where Debian would keep one. */
    static List<String> javas() throws Exception {
        Path installed = Path.of("/usr/lib/jvm");
        try (Stream<Path> homes = Files.isDirectory(installed) ? Files.list(installed) : Stream.empty()) {
            Stream<String> newer = homes.filter(home -> home.toString().contains("-25-"))
                    .limit(1)
                    .map(home -> home + "/bin/java");
            return Stream.concat(Stream.of(RunningJar.JAVA), newer).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("javas")
    void runsFromAnotherFolderWithFlagsFromTheEnvironmentAndLogsNothingOfItsVisitors(String java) throws Exception {
        try (var jar =
                new RunningJar(java, Map.of("PORT", "0", "ORBIT_LAB_PORT", "", "ORBIT_LAB_BASE_PATH", "orbits/"))) {
            String site = jar.url();
            assertThat(site).matches("http://127\\.0\\.0\\.1:\\d+/orbits").doesNotContain(":7070/");
            for (String page : List.of(
                    "/health",
                    "/",
                    "/scenarios",
                    "/explore.xlsx",
                    "/explore.csv",
                    "/labs/geo-intercept?p=11893",
                    "/teach",
                    "/labs?lang=es",
                    "/launch-windows",
                    "/fit",
                    "/uncertainty",
                    "/assets/any/lib/fonts/KaTeX_Main-Regular.woff2",
                    "/assets/any/lib/chart.umd.min.js",
                    "/qr.svg?for=/")) {
                assertThat(Load.fetch(site + page).status()).as(page).isEqualTo(200);
            }
            assertThat(Load.fetch(site + "/explore?r1=secret").status()).isEqualTo(400);
            assertThat(Load.fetch(site + "/secret").status()).isEqualTo(404);
            assertThat(jar.output()
                            .replaceFirst("key=\\w+", "key=")
                            .replaceFirst("folder /.*/", "folder ")
                            .lines())
                    .containsExactly(
                            "The classes are kept in the folder orbit-lab-data",
                            "For teachers only, to run a class: " + site + "/classes/enter?key=",
                            "Orbit Lab is running at " + site + "/");
        }
    }

    @Test
    void finishesAnOpenRequestOnSigterm() throws Exception {
        byte[] table = "r,angle\n9000,0\n15000,120\n11000,60\n".getBytes(UTF_8);
        try (var jar = new RunningJar("--port", "0");
                var client = new Socket(
                        InetAddress.getLoopbackAddress(), URI.create(jar.url()).getPort())) {
            client.getOutputStream()
                    .write(("POST /api/fit HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: "
                                    + table.length + "\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(new String(client.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 100");
            jar.terminate();
            for (int i = 0; i < 1000 && Load.fetch(jar.url() + "/health").status() == 200; i++) {
                Thread.sleep(10);
            }
            client.getOutputStream().write(table);
            assertThat(new String(client.getInputStream().readAllBytes(), UTF_8))
                    .contains("HTTP/1.1 200", "periapsisAngle");
            assertThat(jar.exitStatus()).isEqualTo(143);
        }
    }

    @Test
    void saysSoWhenThePortIsTaken() throws Exception {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                var jar = new RunningJar("--port", Integer.toString(taken.getLocalPort()))) {
            assertThat(jar.exitStatus()).isEqualTo(1);
            assertThat(jar.output()).contains("already in use", "--port").doesNotContain("Exception");
        }
    }

    @Test
    void namesTheFileAndLineOfAMistakeInContent(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("mine.yaml"), "version: 1\nkind: scenario\nname: Not A Name\n");
        try (var jar = new RunningJar("--port", "0", "--content", folder.toString())) {
            assertThat(jar.exitStatus()).isEqualTo(1);
            assertThat(jar.output()).contains("mine.yaml:3: ").doesNotContain("Exception");
        }
    }

    @Test
    void checksAFolderAndExits(@TempDir Path folder) throws Exception {
        try (var faulty = new RunningJar(
                        "--check",
                        Path.of("src/test/resources/drafts").toAbsolutePath().toString());
                var sound = new RunningJar("--check", folder.toString())) {
            assertThat(faulty.exitStatus()).isEqualTo(1);
            assertThat(faulty.output())
                    .contains("lab-first-draft.yaml:12: ", "lab-first-draft.yaml:41: ", "not UTF-8")
                    .doesNotContain("running");
            assertThat(sound.exitStatus()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--help,0,--public-url",
        "--port=seven,2,seven",
        "--port=70000,2,65535",
        "--public-url=example.edu,2,https://",
        "--colour,2,--help"
    })
    void explainsItsFlags(String flag, int status, String words) throws Exception {
        try (var jar = new RunningJar(flag)) {
            assertThat(jar.exitStatus()).isEqualTo(status);
            assertThat(jar.output()).contains(words).doesNotContain("Exception");
        }
    }

    @Test
    void keepsEachLibrarysOwnLicenceAndNotice() throws Exception {
        try (var jar = new JarFile(RunningJar.JAR.toFile())) {
            Set<String> kept = new HashSet<>();
            for (var entry : jar.stream()
                    .filter(it -> it.getName().startsWith("META-INF/licenses/"))
                    .toList()) {
                kept.add(new String(jar.getInputStream(entry).readAllBytes(), UTF_8));
            }
            int checked = 0;
            for (Class<?> library : List.of(
                    org.apache.poi.ss.usermodel.Cell.class,
                    org.apache.commons.csv.CSVFormat.class,
                    com.fasterxml.jackson.core.JsonParser.class,
                    org.slf4j.Logger.class,
                    org.hipparchus.util.FastMath.class)) {
                try (var own = new JarFile(new File(library.getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()))) {
                    for (var entry : own.stream()
                            .filter(it -> it.getName().matches(".*(LICENSE|NOTICE)[^/]*"))
                            .toList()) {
                        assertThat(kept.contains(
                                        new String(own.getInputStream(entry).readAllBytes(), UTF_8)))
                                .as("%s of %s", entry, library)
                                .isTrue();
                        checked++;
                    }
                }
            }
            assertThat(checked).isGreaterThan(6);
        }
    }

    @Test
    void stopsQuietlyOnSigtermDuringTheWarmUp() throws Exception {
        int port = Programs.freePort();
        try (var jar = new RunningJar(
                RunningJar.JAVA,
                Map.of("_JAVA_OPTIONS", "-Dorbitlab.warmup=100000"),
                "--port",
                Integer.toString(port))) {
            var anyone = new Visitor("http://127.0.0.1:" + port);
            for (int i = 0; i < 3000 && anyone.get("/health").status() == 0; i++) {
                Thread.sleep(10);
            }
            jar.terminate();
            assertThat(jar.exitStatus()).isEqualTo(143);
            assertThat(jar.output()).doesNotContain("--port", "Exception");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1:1?user=u&password=hunter2",
                "u:hunter2@127.0.0.1:1/name",
                "127.0.0.1:1/name&password=hunter2"
            })
    void neverPrintsADatabasesPassword(String address) throws Exception {
        try (var jar = new RunningJar("--port", "0", "--database", "jdbc:postgresql://" + address)) {
            jar.url();
            assertThat(jar.output()).contains("cannot be read").doesNotContain("hunter2");
        }
    }

    @Test
    void aSenderThatTricklesIsRefusedAtItsDeadline() throws Exception {
        try (var jar = new RunningJar(
                        RunningJar.JAVA, Map.of("JAVA_TOOL_OPTIONS", "-Dorbitlab.upload.seconds=1"), "--port", "0");
                var client = new Socket(
                        InetAddress.getLoopbackAddress(), URI.create(jar.url()).getPort())) {
            client.getOutputStream()
                    .write("POST /api/fit HTTP/1.1\r\nHost: localhost\r\nContent-Length: 1000\r\n\r\n".getBytes(UTF_8));
            for (int i = 0; i < 100 && client.getInputStream().available() == 0; i++) {
                client.getOutputStream().write('1');
                Thread.sleep(600);
            }
            assertThat(new String(client.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 408");
        }
    }
}
