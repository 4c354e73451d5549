package orbitlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orbitlab.testing.Load;
import orbitlab.testing.RunningJar;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** The jar in its heap of 128 MB, with every kind of work at its limit, all at once. */
class HeapIT {
    private static final int CLIENTS = 60;
    private static final int REQUESTS = 600;
    private static final String EXPLORER =
            "/explore?r1=9000&angle=110&time=20d&revs=50&intervals=200&both-ways=on&r2=1";

    @Test
    void nothingRunsOutOfMemory() throws Exception {
        try (var jar = new RunningJar("--port", "0")) {
            String site = jar.url();
            List<String> scenarios = Jsoup.connect(site + "/teach")
                    .get()
                    .select("[name=scenario]")
                    .eachAttr("value");
            List<String> heavy = List.of(
                    "/teach/worksheet?lab=reading-an-orbit,mars-budget,launch-window&variants=200&first=",
                    "/teach/worksheet?scenario=" + String.join(",", scenarios.subList(0, 30)) + "&variants=200&first=",
                    "/launch-windows?grid=200&depart=2020-07-30&arrive=2021-02-18&student=",
                    "/uncertainty?draws=10000&seed=",
                    "/explore.xlsx?r1=7000&angle=100&r2=1");
            List<Integer> statuses = Load.together(CLIENTS, REQUESTS, i -> () -> switch (i % 30) {
                case 0 ->
                    Load.fetch(site + heavy.get(i / 30 % heavy.size()) + (1000 + i))
                            .status();
                case 1 -> Load.post(site + "/fit", fullForm(i)).status();
                default -> Load.fetch(site + EXPLORER + (1000 + i)).status();
            });
            for (int i = 0; i < REQUESTS; i++) {
                assertThat(statuses.get(i)).as("request %d", i).isIn(i % 30 == 1 ? List.of(200, 503) : List.of(200));
            }
            assertThat(statuses.get(1)).as("the first upload").isEqualTo(200);
            assertThat(jar.output()).endsWith("running at " + site + "/" + System.lineSeparator());
        }
    }

    /** 10,000 rows, padded to just under 2 MB. */
    private static byte[] fullForm(int seed) {
        return IntStream.range(0, 10_000)
                .mapToObj(row -> (9000 + (row + seed) % 7) + "," + row * 0.03125 + "," + "x".repeat(180))
                .collect(Collectors.joining("\n", "table=r,angle,note\n", ""))
                .getBytes(UTF_8);
    }
}
