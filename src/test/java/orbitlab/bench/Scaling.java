package orbitlab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import orbitlab.TestSite;
import orbitlab.platform.content.Yaml;
import orbitlab.testing.Load;

/** Time and memory allocated for each kind of large work, at a usual size and at ten times that. */
final class Scaling {
    private static final int UNCOUNTED = 6;
    private static final int COUNTED = 7;

    private Scaling() {}

    static void run() {
        TestSite site = TestSite.site();
        // Each request differs a little, so that none comes from a cache.
        compare("fit, rows", 1000, 10_000, (rows, i) -> served(site.post("/api/fit?n=" + i, "text/csv", table(rows))));
        compare(
                "fit, rows of x, y and z",
                1000,
                10_000,
                (rows, i) -> served(site.post("/api/fit?n=" + i, "text/csv", tilted(rows))));
        compare(
                "uncertainty, draws",
                1000,
                10_000,
                (draws, i) -> served(site.get("/uncertainty?draws=" + draws + "&seed=" + i)));
        compare(
                "launch windows, dates a side",
                63,
                200,
                (side, i) -> served(site.get(
                        "/launch-windows?from=earth&to=mars&grid=" + side + "&depart=" + (1900 + 3 * i) + "-01-01")));
        compare(
                "worksheet, variants",
                20,
                200,
                (variants, i) ->
                        served(site.get("/teach/worksheet?lab=geo-intercept&variants=" + variants + "&title=" + i)));
        compare(
                "content file, lines",
                1000,
                10_000,
                (lines, i) -> Yaml.read(
                                "big.yaml", ("version: 1\nitems:\n" + "  - some words\n".repeat(lines)).getBytes(UTF_8))
                        .get("items")
                        .items());
    }

    private static void compare(String what, int usual, int large, BiConsumer<Integer, Integer> work) {
        double[] big = measure(large, 0, work);
        double[] small = measure(usual, 20, work);
        System.out.printf(
                "%s: %d takes %.1f ms and %.1f MB; %d takes %.1f times as long and %.1f times the memory%n",
                what, usual, small[0], small[1], large, big[0] / small[0], big[1] / small[1]);
    }

    private static double[] measure(int size, int first, BiConsumer<Integer, Integer> work) {
        List<Double> millis = new ArrayList<>();
        List<Double> megabytes = new ArrayList<>();
        for (int i = 0; i < UNCOUNTED + COUNTED; i++) {
            long bytes = allocated();
            long start = System.nanoTime();
            work.accept(size, first + i);
            if (i >= UNCOUNTED) {
                millis.add((System.nanoTime() - start) / 1e6);
                megabytes.add((allocated() - bytes) / 1e6);
            }
        }
        return new double[] {Load.percentile(millis, 0.5), Load.percentile(megabytes, 0.5)};
    }

    private static long allocated() {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                .sum();
    }

    private static void served(TestSite.Answer answer) {
        if (answer.status() != 200) {
            throw new IllegalStateException(answer.uri() + " gave " + answer.status());
        }
    }

    private static byte[] table(int rows) {
        var text = new StringBuilder("r,angle\n");
        for (int i = 0; i < rows; i++) {
            double angle = 300.0 * i / rows;
            text.append(12_000 / (1 + 0.3 * Math.cos(Math.toRadians(angle))) + i % 7)
                    .append(',')
                    .append(angle)
                    .append('\n');
        }
        return text.toString().getBytes(UTF_8);
    }

    private static byte[] tilted(int rows) {
        var text = new StringBuilder("Run: X (km),Run: Y (km),Run: Z (km)\n");
        for (int i = 0; i < rows; i++) {
            double angle = 5.0 * i / rows;
            double r = 12_000 / (1 + 0.3 * Math.cos(angle)) + i % 7;
            text.append(r * Math.cos(angle) + "," + 0.8 * r * Math.sin(angle) + "," + 0.6 * r * Math.sin(angle) + "\n");
        }
        return text.toString().getBytes(UTF_8);
    }
}
