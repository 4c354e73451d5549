package orbitlab.bench;

import java.util.LinkedHashMap;
import java.util.Map;

/** Runs the benchmarks of docs/performance.md: those that its argument names, or all. */
public final class Benchmarks {
    private Benchmarks() {}

    private interface Run {
        void run() throws Exception;
    }

    public static void main(String[] arguments) throws Exception {
        // Each student keeps a connection open, as a browser does.
        System.setProperty("http.maxConnections", "300");
        Map<String, Run> all = new LinkedHashMap<>();
        all.put("lambert", LambertBenchmark::run);
        all.put("hall", LectureHall::run);
        all.put("class", FullClass::run);
        all.put("drag", Dragging::run);
        all.put("maps", Maps::run);
        all.put("marking", MarkingSpeed::run);
        all.put("scaling", Scaling::run);
        all.put("start", StartUp::run);
        all.put("language", LanguageCost::run);
        all.put("lti", LtiLaunches::run);
        System.out.printf(
                "Java %s on %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (var benchmark : all.entrySet()) {
            if (arguments[0].equals("all") || arguments[0].contains(benchmark.getKey())) {
                System.out.println("\n== " + benchmark.getKey());
                benchmark.getValue().run();
            }
        }
        // The browser's driver would keep the program alive.
        System.exit(0);
    }
}
