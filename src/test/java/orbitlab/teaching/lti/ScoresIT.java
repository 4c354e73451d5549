package orbitlab.teaching.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import orbitlab.testing.Load;
import orbitlab.testing.Postgres;
import orbitlab.testing.RunningJar;
import orbitlab.testing.Visitor;
import orbitlab.testing.Waiting;
import org.junit.jupiter.api.Test;

/** Two copies of the jar on one database, which are killed while the platform is away. */
class ScoresIT {
    private static final String KEY = "a key for the tests of the scores";
    private static final int STUDENTS = 12;

    private static RunningJar start(String database) {
        return new RunningJar("--port", "0", "--teacher-key", KEY, "--database", database);
    }

    @Test
    void noScoreIsLostOrSentOutOfOrder() throws Exception {
        try (var postgres = new Postgres();
                var platform = new MockPlatform(MockPlatform.Manner.MOODLE)) {
            String database = postgres.url(postgres.create());
            platform.fault = 503;
            try (var one = start(database);
                    var two = start(database)) {
                List<String> roots = List.of(one.url(), two.url());
                platform.connect(new Visitor(roots.get(0)).bearing(KEY), "client");
                List<String> labs = Load.together(
                        4,
                        STUDENTS,
                        i -> () -> LtiFixture.answer(platform, new Visitor(roots.get(i % 2)), "s" + i, Map.of(), "a"));
                assertThat(Set.copyOf(labs)).as("one class").hasSize(1);
            }
            try (var one = start(database);
                    var two = start(database)) {
                List<String> roots = List.of(one.url(), two.url());
                platform.connect(new Visitor(roots.get(0)).bearing(KEY), "client");
                platform.fault = 0;
                Waiting.until(
                        () -> assertThat(platform.scores).hasSize(STUDENTS).allMatch(it -> it.endsWith(" 0/9")));
                Load.together(
                        4,
                        STUDENTS,
                        i -> () -> LtiFixture.answer(
                                platform, new Visitor(roots.get(i % 2)), "s" + i, Map.of(), "b", "c"));
                Waiting.until(() -> assertThat(platform.scores.stream().skip(STUDENTS))
                        .hasSize(STUDENTS)
                        .allMatch(it -> it.endsWith(" 1/9")));
                assertThat(platform.mostAtOnce).hasValue(1);
            }
        }
    }
}
