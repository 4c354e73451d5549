package orbitlab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.testing.Load;
import orbitlab.testing.RunningJar;
import org.jsoup.Jsoup;

/** The jar under a class's load. The clients run on the same cores as the server. */
final class LectureHall {
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
    private static final int CROWD = 1000;
    private static final int SHARED_LINKS = 20;
    private static final int OWN_LINKS = 500;
    private static final int STARTS = 4;
    private static final int STUDENTS = 300;
    private static final int ARRIVAL_MILLIS = 5000;

    private LectureHall() {}

    static void run() throws Exception {
        System.out.printf("Jar: %.1f MB%n", Files.size(RunningJar.JAR) / 1e6);
        long start = System.nanoTime();
        try (var jar = new RunningJar("--port", "0")) {
            String site = jar.url();
            System.out.printf(
                    "Ready after %.1f s, with %s resident%n", (System.nanoTime() - start) / 1e9, resident(jar));
            report("300 visitors, each also fetching every script and style", arrive(STUDENTS, site, assets(site)));
            underHeavyWork(site);
            System.out.println("Resident after all that: " + resident(jar));
        }
        // One start says little on a machine whose speed varies.
        for (int i = 0; i < STARTS; i++) {
            onNewServer("1,000 visitors on 20 links", "", CROWD, SHARED_LINKS);
            onNewServer("500 visitors with a link each, with " + QUICK_START, QUICK_START, OWN_LINKS, OWN_LINKS);
        }
    }

    private static void onNewServer(String what, String options, int visitors, int links)
            throws IOException, InterruptedException {
        try (var jar = new RunningJar(RunningJar.JAVA, Map.of("JAVA_TOOL_OPTIONS", options), "--port", "0")) {
            List<String> visits = IntStream.range(0, visitors)
                    .mapToObj(i -> Load.explorerLink(i % links))
                    .toList();
            report(what, Crowd.arrive(URI.create(jar.url()).getPort(), visits, Duration.ofMillis(ARRIVAL_MILLIS)));
        }
    }

    /** Each student arrives at a set moment, however slow the others were served. */
    private static List<Load.Result> arrive(int students, String site, List<String> assets)
            throws InterruptedException {
        long start = System.nanoTime() + 300_000_000;
        return Load.together(students, students, i -> () -> {
            long due = start + 1_000_000L * ARRIVAL_MILLIS * i / students;
            Thread.sleep(Math.max(0, (due - System.nanoTime()) / 1_000_000));
            Load.Result page = Load.fetch(site + Load.explorerLink(i) + "&crowd=" + students);
            boolean whole = assets.stream().allMatch(asset -> Load.fetch(asset).status() == 200);
            return new Load.Result(whole ? page.status() : 0, (System.nanoTime() - due) / 1e6, page.bytes());
        });
    }

    private static List<String> assets(String site) throws IOException {
        var page = Jsoup.parse(read(site + "/explore"), site);
        return Stream.concat(
                        page.select("link").eachAttr("abs:href").stream(),
                        page.select("script[src]").eachAttr("abs:src").stream())
                .toList();
    }

    private static void underHeavyWork(String site) throws InterruptedException {
        List<String> heavy = List.of(
                "/explore.xlsx?r1=7000&angle=100&r2=",
                "/uncertainty?r1=9000&angle=120&time=3915&sigma=10&later=2h&r2=");
        var asked = CompletableFuture.supplyAsync(() -> {
            try {
                return Load.together(
                        STUDENTS,
                        STUDENTS,
                        i -> () -> Load.fetch(site + heavy.get(i % 2) + (15_000 + i))
                                .status());
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
        report("100 explorer pages while 300 different heavy requests arrive at once", arrive(100, site, List.of()));
        List<Integer> statuses = asked.join();
        System.out.printf(
                "Of the heavy requests, %d were served and %d told to retry%n",
                statuses.stream().filter(status -> status == 200).count(),
                statuses.stream().filter(status -> status == 503).count());
    }

    private static void report(String what, List<Load.Result> results) {
        List<Double> millis = results.stream().map(Load.Result::millis).toList();
        System.out.printf(
                "%s: %d errors; median %.0f ms, 95%% within %.0f ms%n",
                what,
                results.stream().filter(result -> result.status() != 200).count(),
                Load.percentile(millis, 0.5),
                Load.percentile(millis, 0.95));
    }

    private static String read(String url) throws IOException {
        try (InputStream in = URI.create(url).toURL().openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static String resident(RunningJar jar) throws IOException {
        Path status = Path.of("/proc/" + jar.pid() + "/status");
        return !Files.exists(status)
                ? "unknown memory"
                : Long.parseLong(Files.readString(status).replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1")) / 1024 + " MB";
    }
}
