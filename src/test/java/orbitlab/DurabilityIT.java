package orbitlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import orbitlab.teaching.classes.store.Secrets;
import orbitlab.testing.Load;
import orbitlab.testing.Postgres;
import orbitlab.testing.RunningJar;
import orbitlab.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar under load, while its process, its disk or its database fails. Nothing that was acknowledged may be lost. */
class DurabilityIT {
    private static final String KEY = "a key for the tests of durability";
    private static final int STUDENTS = 8;
    private static final int ANSWERS = 240;

    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private String code;
    private List<String> tokens;

    private static RunningJar start(String... flags) {
        return new RunningJar(
                RunningJar.JAVA,
                Map.of("ORBIT_LAB_TEACHER_KEY", KEY, "ORBIT_LAB_PORT", "0", "JAVA_TOOL_OPTIONS", "-Dorbitlab.warmup=0"),
                flags);
    }

    private void makeClass(Visitor anyone) {
        code = anyone.bearing(KEY).makeClass("hohmann");
        tokens = IntStream.range(0, STUDENTS)
                .mapToObj(i -> anyone.join(code, "Student " + i))
                .toList();
    }

    /** Sends every answer, each of which is its own number, and does something a third of the way through. */
    private List<Integer> answerAll(Visitor anyone, Runnable midway) throws InterruptedException {
        return Load.together(STUDENTS, ANSWERS, i -> () -> {
            if (i == ANSWERS / 3) {
                midway.run();
            }
            int status = anyone.bearing(tokens.get(i % STUDENTS))
                    .answer(code, "p", "1" + i, "id" + i)
                    .status();
            if (status == 200) {
                acknowledged.add("1" + i);
            }
            return status;
        });
    }

    private List<String> stored(Visitor anyone) {
        return anyone.bearing(KEY).get("/api/classes/" + code + "/attempts.csv").csv().stream()
                .map(row -> row.get("answer"))
                .toList();
    }

    private void assertNothingLostAndRetriesCountOnce(Visitor anyone) throws InterruptedException {
        assertThat(stored(anyone)).containsAll(acknowledged);
        assertThat(answerAll(anyone, () -> {})).containsOnly(200);
        assertThat(stored(anyone)).hasSize(ANSWERS).doesNotHaveDuplicates();
    }

    @Test
    void killedUnderLoadAndThenBackedUpAndRestored(@TempDir Path folder) throws Exception {
        String data = folder.resolve("data").toString();
        try (var jar = start("--data", data)) {
            var anyone = new Visitor(jar.url());
            assertThat(folder).isEmptyDirectory();
            makeClass(anyone);
            assertThat(answerAll(anyone, jar::close)).contains(200, 0);
            assertThat(jar.output()).doesNotContain(KEY, tokens.get(0), "Student");
        }
        Path restored = Files.createDirectory(folder.resolve("restored"));
        try (var jar = start("--data", data)) {
            assertNothingLostAndRetriesCountOnce(new Visitor(jar.url()));
            try (var backup = start(
                    "--data",
                    data,
                    "--backup",
                    restored.resolve("orbit-lab.sqlite").toString())) {
                assertThat(backup.exitStatus()).as(backup.output()).isZero();
            }
        }
        try (var jar = start("--data", restored.toString())) {
            assertThat(stored(new Visitor(jar.url()))).hasSize(ANSWERS);
        }
    }

    /** The limit on the size of the process's files stands in for a full disk: a write past it fails. */
    @Test
    void aFullDiskRefusesAnswersUntilThereIsRoom(@TempDir Path folder) throws Exception {
        try (var jar = start("--data", folder.toString())) {
            var anyone = new Visitor(jar.url());
            makeClass(anyone);
            assertThat(answerAll(anyone, () -> limitFiles(jar, "40000"))).containsOnly(200, 503);
            assertTypingIsKept(anyone, "disk is full");
            limitFiles(jar, "unlimited");
            assertNothingLostAndRetriesCountOnce(anyone);
        }
    }

    @Test
    void aDatabaseThatGoesAwayAndReturnsAndThenIsDumpedAndRestored() throws Exception {
        try (var postgres = new Postgres()) {
            String name = postgres.create();
            try (var jar = start("--database", postgres.url(name))) {
                var anyone = new Visitor(jar.url());
                makeClass(anyone);
                assertThat(answerAll(anyone, () -> {
                            postgres.crash();
                            assertThat(anyone.get("/explore").status()).isEqualTo(200);
                            assertTypingIsKept(anyone, "does not answer");
                            postgres.start();
                        }))
                        .containsOnly(200, 503);
                assertNothingLostAndRetriesCountOnce(anyone);
            }
            String copy = postgres.create();
            postgres.client("pg_dump", "-Fc", "-f", "copy.dump", name);
            postgres.client("pg_restore", "-d", copy, "copy.dump");
            try (var jar = start("--database", postgres.url(copy))) {
                assertThat(stored(new Visitor(jar.url()))).hasSize(ANSWERS);
            }
        }
    }

    private void assertTypingIsKept(Visitor anyone, String cause) {
        String token = tokens.get(0);
        Visitor.Reply page = anyone.with("Cookie", "orbit-lab-student-" + code + "=" + token)
                .submit(
                        "/c/" + code + "/labs/hohmann",
                        "proof",
                        Secrets.hash("form " + token).substring(0, 32),
                        "ownWords",
                        "My long answer",
                        "check",
                        "ownWords");
        assertThat(page.status()).isEqualTo(503);
        assertThat(page.html().select("#trouble").text()).contains(cause);
        assertThat(page.html().select("[name=ownWords]").val()).isEqualTo("My long answer");
    }

    private static void limitFiles(RunningJar jar, String bytes) {
        try {
            assertThat(new ProcessBuilder("prlimit", "--pid", Long.toString(jar.pid()), "--fsize=" + bytes + ":")
                            .start()
                            .onExit()
                            .join()
                            .exitValue())
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
