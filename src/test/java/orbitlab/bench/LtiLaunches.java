package orbitlab.bench;

import java.util.List;
import java.util.Map;
import orbitlab.teaching.lti.MockPlatform;
import orbitlab.testing.Load;
import orbitlab.testing.RunningJar;
import orbitlab.testing.Visitor;

/** A class that opens a lab from its platform all at once, on a jar that has just started. */
final class LtiLaunches {
    private static final String KEY = "a key for the benchmark of launches";
    private static final int STUDENTS = 300;
    private static final long ARRIVAL_NANOS = 10_000_000_000L;

    private LtiLaunches() {}

    static void run() throws Exception {
        try (var platform = new MockPlatform(MockPlatform.Manner.MOODLE);
                var jar = new RunningJar("--port", "0", "--teacher-key", KEY)) {
            String root = jar.url();
            platform.connect(new Visitor(root).bearing(KEY), "client");
            wave("On a server that has just started", platform, root, "first");
            wave("A second class", platform, root, "second");
        }
    }

    private static void wave(String what, MockPlatform platform, String root, String course)
            throws InterruptedException {
        Map<String, Object> claims = Map.of("https://purl.imsglobal.org/spec/lti/claim/context", Map.of("id", course));
        long start = System.nanoTime() + 300_000_000;
        List<Load.Result> results = Load.together(STUDENTS, STUDENTS, i -> () -> {
            long due = start + ARRIVAL_NANOS * i / STUDENTS;
            Thread.sleep(Math.max(0, (due - System.nanoTime()) / 1_000_000));
            var browser = new Visitor(root);
            Visitor.Reply lab =
                    browser.get(platform.launch(browser, "student " + i, claims).header("Location"));
            return new Load.Result(lab.status(), (System.nanoTime() - due) / 1e6, lab.bytes().length);
        });
        List<Double> millis = results.stream().map(Load.Result::millis).toList();
        System.out.printf(
                "%s, %d launches in 10 s: %d errors, median %.0f ms, 95%% within %.0f ms%n",
                what,
                STUDENTS,
                results.stream().filter(it -> it.status() != 200).count(),
                Load.percentile(millis, 0.5),
                Load.percentile(millis, 0.95));
    }
}
