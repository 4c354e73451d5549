package orbitlab;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.testing.Chromium;
import orbitlab.testing.Postgres;
import orbitlab.testing.PseudoLanguage;
import orbitlab.testing.RunningJar;
import orbitlab.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Desktop mode, with a script in the place of the browser. */
class DesktopIT {
    @TempDir
    Path home;

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private RunningJar start(String... flags) throws IOException {
        Path browser = home.resolve("browser");
        if (!Files.exists(browser)) {
            Files.writeString(browser, "#!/bin/sh\necho \"$1\" >> " + home.resolve("opened") + "\n");
            browser.toFile().setExecutable(true);
        }
        return new RunningJar(
                RunningJar.JAVA,
                Map.of("BROWSER", browser.toString(), "XDG_DATA_HOME", home.toString()),
                Stream.concat(Stream.of("--desktop"), Stream.of(flags)).toArray(String[]::new));
    }

    /** The address that the browser was given on one of its starts. */
    private String opened(int start) throws IOException, InterruptedException {
        Path file = home.resolve("opened");
        for (int i = 0;
                i < 1000 && !(Files.exists(file) && Files.readAllLines(file).size() > start);
                i++) {
            Thread.sleep(20);
        }
        return Files.readAllLines(file).get(start);
    }

    @Test
    void theStartPageIsWholeInALanguageFromTheContentFolder() throws Exception {
        Path content = home.resolve("content");
        for (Map.Entry<String, String> file : PseudoLanguage.files().entrySet()) {
            Path path = content.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
        try (var jar = start("--port", "0", "--content", content.toString())) {
            Page phone = chromium.blank(Chromium.phone());
            phone.navigate(opened(0));
            phone.navigate(jar.url() + "/desktop?lang=" + PseudoLanguage.TAG);
            assertThat(PseudoLanguage.faults(phone)).isEmpty();
            phone.click("#quit");
            phone.waitForURL("**/desktop/quit*");
            assertThat(PseudoLanguage.faults(phone)).isEmpty();
        }
    }

    @Test
    void aTeacherRunsALessonAndTakesItToPostgres() throws Exception {
        Path backup = home.resolve("backup.sqlite");
        String code;
        String key;
        String token;
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                var jar = start("--port", Integer.toString(taken.getLocalPort()))) {
            String root = jar.url();
            key = opened(0).replaceFirst(".*key=", "");
            var stranger = new Visitor(root);
            var teacher = new Visitor(root);
            assertThat(teacher.get(opened(0).substring(root.length())).header("Location"))
                    .endsWith("/desktop");
            assertThat(teacher.get("/desktop").html().select("#location").text())
                    .endsWith(home.resolve("orbit-lab").toString());
            assertThat(stranger.get("/desktop").status()).isEqualTo(401);
            assertThat(stranger.get("/teach/key?lab=hohmann").status()).isEqualTo(401);
            assertThat(teacher.with("X-Forwarded-For", "192.0.2.1")
                            .get("/desktop")
                            .status())
                    .isEqualTo(403);
            assertThat(teacher.submit("/desktop/quit").status()).isEqualTo(403);

            code = stranger.bearing(key).makeClass("hohmann");
            token = stranger.join(code, "Ana");
            stranger.bearing(token).answer(code, "count", "c", "1");
            Files.write(backup, teacher.get("/desktop/backup").bytes());
            stranger.join(code, "Too late");
            Map<String, String> proof = Map.of("proof", teacher.csrfTokenOn("/desktop"));
            assertThat(teacher.upload("/desktop/restore", proof, new byte[99])
                            .html()
                            .select(".problem")
                            .text())
                    .contains("not a whole backup");
            assertThat(teacher.upload("/desktop/restore", proof, Files.readAllBytes(backup))
                            .status())
                    .isEqualTo(302);
            assertThat(teacher.get("/classes/" + code + "/grades.csv").csv())
                    .map(row -> row.get(0))
                    .containsExactly("Ana");

            try (var second = start()) {
                assertThat(second.exitStatus()).isZero();
                assertThat(opened(1)).isEqualTo(opened(0));
            }
            assertThat(teacher.submit("/desktop/quit", "proof", teacher.csrfTokenOn("/desktop"))
                            .text())
                    .contains("has stopped");
            assertThat(jar.exitStatus()).isZero();
        }

        try (var postgres = new Postgres()) {
            String database = postgres.url(postgres.create());
            try (var restore = new RunningJar("--database", database, "--restore", backup.toString())) {
                assertThat(restore.exitStatus()).as(restore.output()).isZero();
            }
            try (var server = new RunningJar("--database", database, "--port", "0")) {
                var anyone = new Visitor(server.url());
                assertThat(anyone.bearing(key).get("/desktop").status()).isEqualTo(404);
                assertThat(anyone.bearing(token).answer(code, "count", "a", "1").json("verdict"))
                        .as("a retry")
                        .isEqualTo("correct");
                assertThat(anyone.bearing(key)
                                .get("/classes/" + code + "/grades.csv")
                                .csv()
                                .get(0)
                                .get("final"))
                        .isEqualTo("1");
            }
        }
    }
}
