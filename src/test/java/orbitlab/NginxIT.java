package orbitlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import orbitlab.testing.Load;
import orbitlab.testing.Postgres;
import orbitlab.testing.Programs;
import orbitlab.testing.RunningJar;
import orbitlab.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The configuration in docs/hosting.md, under a real nginx on loopback. */
class NginxIT {
    private static final Path NGINX = Path.of("/usr/sbin/nginx");
    private static final int REQUESTS = 600;

    @Test
    void stoppingOneOfTwoCopiesUnderLoadLosesNoRequest(@TempDir Path folder) throws Exception {
        assumeTrue(Files.isExecutable(NGINX) || System.getenv("CI") != null, "nginx is not installed");
        int port = Programs.freePort();
        try (var postgres = new Postgres();
                var first = new RunningJar(
                        "--port", "0", "--base-path", "/orbits", "--database", postgres.url("postgres"));
                var second = new RunningJar(
                        "--port", "0", "--base-path", "/orbits", "--database", postgres.url("postgres"))) {
            var documented =
                    Pattern.compile("(?s)```nginx\n(.*?)```").matcher(Files.readString(Path.of("docs/hosting.md")));
            assertThat(documented.find()).isTrue();
            String site = documented
                    .group(1)
                    .replace("127.0.0.1:7071", URI.create(first.url()).getAuthority())
                    .replace("127.0.0.1:7072", URI.create(second.url()).getAuthority())
                    .replace("listen 80", "listen 127.0.0.1:" + port)
                    .replace("/var/cache/nginx/orbit-lab", folder + "/cache");
            Process nginx = start(folder, site);
            try {
                String root = "http://127.0.0.1:" + port + "/orbits";
                for (int i = 0; i < 100 && Load.fetch(root + "/health").status() != 200; i++) {
                    Thread.sleep(100);
                }
                String key = first.output().replaceFirst("(?s).*key=(\\w+).*", "$1");
                assertThat(second.output()).as("both copies print one key").contains(key);
                assertOneClassIsShared(new Visitor(root), key);
                List<Integer> statuses = Load.together(8, REQUESTS, i -> () -> {
                    if (i == REQUESTS / 3) {
                        first.terminate();
                    }
                    return Load.fetch(root + Load.explorerLink(i)).status();
                });
                assertThat(statuses).hasSize(REQUESTS).containsOnly(200);
                assertThat(first.exitStatus()).isEqualTo(143);
                assertThat(Load.fetch(root + "/s/hohmann").status()).isEqualTo(200);

                assertThat(Load.fetch(root + "/labs/hohmann?student=A&dv1=2").status())
                        .isEqualTo(200);
                // With no copy left, what was asked before still comes from the proxy's cache.
                second.terminate();
                assertThat(second.exitStatus()).isEqualTo(143);
                assertThat(Load.fetch(root + Load.explorerLink(7)).status()).isEqualTo(200);
                assertThat(Load.fetch(root + "/labs/hohmann?student=A&dv1=2").status())
                        .as("a student's page was not stored")
                        .isEqualTo(502);
            } finally {
                nginx.destroy();
                nginx.waitFor();
            }
        }
    }

    /** Requests go to the two copies in turn. */
    private static void assertOneClassIsShared(Visitor phone, String key) {
        Visitor teacher = phone.bearing(key);
        String code = teacher.makeClass("hohmann");
        String token = phone.join(code, "Ana");
        for (int i = 0; i < 4; i++) {
            assertThat(phone.bearing(token).answer(code, "count", "c", "one").json("verdict"))
                    .isEqualTo("correct");
        }
        assertThat(teacher.get("/api/classes/" + code + "/attempts.csv").csv()).hasSize(1);
        assertThat(phone.get("/api/classes/" + code + "/attempts.csv").status())
                .as("nginx kept no copy")
                .isEqualTo(401);
        assertThat(phone.get("/c/" + code + "/resume?token=" + token).header("Set-Cookie"))
                .contains("Path=/orbits/");
        assertThat(phone.get("/c/" + code + "/now").json("showing")).isEqualTo("false");
        String lecture = "/classes/" + code + "/lecture";
        teacher.submit(
                lecture,
                "proof",
                teacher.csrfTokenOn(lecture),
                "action",
                "show",
                "address",
                "http://any.example/orbits/explore?angle=99");
        for (int i = 0; i < 2; i++) {
            assertThat(phone.get("/c/" + code + "/now").json("showing")).isEqualTo("true");
            assertThat(phone.get("/c/" + code).html().select("iframe").attr("src"))
                    .isEqualTo("/orbits/explore?angle=99&view=embed");
        }
    }

    private static Process start(Path folder, String site) throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        var scratch = new StringBuilder();
        for (String kind : List.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")) {
            scratch.append("%s_temp_path %s/%1$s;\n".formatted(kind, folder));
        }
        Path config = folder.resolve("nginx.conf");
        Files.writeString(config, "daemon off; pid %s/pid; events {} http { %s %s }".formatted(folder, scratch, site));
        return new ProcessBuilder(NGINX.toString(), "-e", "stderr", "-c", config.toString())
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target/nginx.log").toFile())
                .start();
    }
}
