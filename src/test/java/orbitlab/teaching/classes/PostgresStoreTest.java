package orbitlab.teaching.classes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import orbitlab.testing.Postgres;
import orbitlab.testing.Visitor;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class PostgresStoreTest extends CourseContract {
    private static Postgres postgres;

    private final String url = postgres.url(postgres.create());

    @BeforeAll
    static void startPostgres() throws IOException {
        postgres = new Postgres();
    }

    @AfterAll
    static void stopPostgres() throws IOException {
        if (postgres != null) {
            postgres.close();
        }
    }

    @Override
    ClassConfig open(String key) {
        return ClassConfig.of(Path.of("target/unused"), url, key, false);
    }

    /** Both stores have the same tables, so the rows are those that the first release wrote to SQLite. */
    @Override
    void loadVersion1() {
        execute("DROP SCHEMA public CASCADE");
        execute("CREATE SCHEMA public");
        Flyway.configure()
                .dataSource(url, null, null)
                .placeholderReplacement(false)
                .target("1")
                .load()
                .migrate();
        try (var from = Jdbi.create("jdbc:sqlite:file:" + FIXTURES.resolve("version-1-course.sqlite") + "?immutable=1")
                        .open();
                var to = Jdbi.create(url + "&stringtype=unspecified").open()) {
            for (String table : List.of("class", "student", "lab_state", "event", "standing", "slip", "begun_lab")) {
                for (Map<String, Object> row :
                        from.select("SELECT * FROM " + table).mapToMap().list()) {
                    to.execute(
                            "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(row.size() - 1) + ")",
                            row.values().stream()
                                    .map(it -> Objects.toString(it, null))
                                    .toArray());
                }
            }
        }
    }

    @Override
    void execute(String statement) {
        Jdbi.create(url).useHandle(sql -> sql.execute(statement));
    }

    @Override
    List<String> blockHistory() {
        return List.of(
                "ALTER TABLE flyway_schema_history ADD CONSTRAINT blocked CHECK (version = '1')",
                "ALTER TABLE flyway_schema_history DROP CONSTRAINT blocked");
    }

    @Test
    void anotherCopyOfTheServerLearnsThatTheKeyWasReplaced() {
        stop();
        serve("");
        Visitor old = anyone.bearing(classConfig.startupLines().get(1).replaceFirst(".*key=", ""));
        try (ClassConfig other = open("")) {
            String next = other.key().replace();
            assertThat(old.get("/classes/" + code).status()).isEqualTo(403);
            assertThat(anyone.bearing(next).get("/classes/" + code).status()).isEqualTo(200);
        }
    }

    @Test
    void eachWayOfSettingItUpWronglyIsNamed() {
        execute("CREATE ROLE guest LOGIN");
        String other = postgres.url(postgres.create());
        Jdbi.create(other).useHandle(sql -> sql.execute("CREATE TABLE another_program (id INTEGER)"));
        Map.of(
                        postgres.url(postgres.create()).replace("=orbitlab", "=guest"),
                        "has no right",
                        url.replace("=orbitlab", "=guest"),
                        "has no right",
                        url.replace("=orbitlab", "=nobody"),
                        "user or password",
                        postgres.url("missing"),
                        "does not exist",
                        other,
                        "another program’s tables")
                .forEach((address, cause) -> {
                    try (ClassConfig wrong = ClassConfig.of(Path.of("target/unused"), address, "", false)) {
                        assertThat(wrong.startupLines().get(1)).as(address).contains(cause);
                    }
                });
    }
}
