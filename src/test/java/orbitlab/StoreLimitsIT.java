package orbitlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.platform.content.Content;
import orbitlab.teaching.classes.store.Database;
import orbitlab.testing.Postgres;
import orbitlab.testing.RunningJar;
import orbitlab.testing.Visitor;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar in its heap of 128 MB, with each kind of store filled to the limits of docs/limits.md. */
class StoreLimitsIT {
    private static final String KEY = "a key for the tests of the limits";
    private static final List<String> LABS = List.copyOf(
            TestSite.labs(new Content()).all().stream().map(Lab::name).toList());

    @Test
    void sqlite(@TempDir Path folder) throws Exception {
        fillAndUse("--data", folder.toString(), "jdbc:sqlite:" + folder.resolve(Database.FILE));
    }

    @Test
    void postgres() throws Exception {
        try (var postgres = new Postgres()) {
            String url = postgres.url(postgres.create());
            fillAndUse("--database", url, url);
        }
    }

    private static void fillAndUse(String flag, String store, String url) throws Exception {
        try (var jar = new RunningJar("--port", "0", "--teacher-key", KEY, flag, store)) {
            var anyone = new Visitor(jar.url());
            Visitor teacher = anyone.bearing(KEY);
            List<String> roster =
                    IntStream.range(0, 600).mapToObj(i -> "Student " + i).toList();
            String code = teacher.post("/api/classes", Map.of("name", "Full", "labs", LABS, "roster", roster))
                    .json("code");
            Visitor busiest = anyone.bearing(anyone.join(code, "Student 0"));
            Visitor other = anyone.bearing(anyone.join(code, "Student 1"));
            Jdbi.create(url).useTransaction(StoreLimitsIT::fill);

            assertThat(busiest.answer(code, "count", "a", "one too many").status())
                    .isEqualTo(409);
            assertThat(other.answer(code, "count", "a", "the last").status()).isEqualTo(200);
            assertThat(other.answer(code, "count", "b", "one too many").status())
                    .isEqualTo(409);
            assertThat(anyone.post("/api/classes/" + code + "/students", Map.of("name", "Late Comer"))
                            .status())
                    .isEqualTo(409);
            assertThat(teacher.post("/api/classes", Map.of("name", "One too many"))
                            .status())
                    .isEqualTo(409);
            String board = "/classes/" + code;
            assertThat(teacher.submit(
                                    board + "/lecture",
                                    "proof",
                                    teacher.csrfTokenOn(board + "/lecture"),
                                    "action",
                                    "own",
                                    "question",
                                    "Why?",
                                    "choices",
                                    "Yes\nNo")
                            .status())
                    .isEqualTo(409);

            assertThat(new String(teacher.get(board + "/attempts.csv").bytes(), UTF_8)
                            .lines()
                            .count())
                    .isEqualTo(250_001);
            for (String page :
                    List.of("", "/students", "/grades.csv", "/grades.xlsx", "/gradebook.csv?for=canvas", "/lecture")) {
                assertThat(teacher.get(board + page).status()).as(page).isEqualTo(200);
            }
            assertThat(teacher.get("/classes").status()).isEqualTo(200);
            assertThat(jar.output()).doesNotContain("OutOfMemory");
        }
    }

    /** One student is at their own limit, and the class has room for one more answer. Each answer and each text is as long as it may be. */
    private static void fill(Handle sql) {
        String numbers = "WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 3000) ";
        sql.execute(
                "UPDATE student SET events = CASE WHEN variant = 1 THEN 3000 WHEN variant <= 212 THEN 413 ELSE 412 END");
        sql.execute(
                "INSERT INTO event " + numbers
                        + "SELECT id, 'id' || n, n, 'hohmann', 'p', 'answer', ?, 'incorrect', '', n FROM student JOIN numbers ON n <= events",
                "1".repeat(100));
        for (Lab lab : TestSite.labs(new Content()).all()) {
            for (Question question : lab.questions()) {
                sql.execute(
                        "INSERT INTO standing SELECT id, ?, ?, ?, 'incorrect', 1, FALSE, 0, FALSE, 1 FROM student",
                        lab.name(),
                        question.name(),
                        "1".repeat(question.name().equals("ownWords") ? 600 : 100));
            }
        }
        sql.execute(
                "INSERT INTO own_poll " + numbers + "SELECT code, n, ?, ?, '' FROM class JOIN numbers ON n <= 200",
                "q".repeat(500),
                ("c".repeat(500) + "\n").repeat(6).strip());
        sql.execute("INSERT INTO class (code, name, assistant_key, scenarios, joinable, created) " + numbers
                + "SELECT 'C' || n, 'Class ' || n, 'key' || n, '', TRUE, n FROM numbers WHERE n < 1000");
    }
}
