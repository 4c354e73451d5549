package orbitlab.bench;

import java.util.ArrayList;
import java.util.List;
import orbitlab.testing.Load;
import orbitlab.testing.RunningJar;

/** A Spanish page against the same one in English, in turn. Each request has an address of its own, so that none comes from a cache. */
final class LanguageCost {
    private static final int UNCOUNTED = 600;
    private static final int COUNTED = 600;
    private static final List<String> PAGES = List.of(
            "/explore?r1=7000&angle=165&time=300min&r2=4%04d",
            "/labs/geo-intercept?all.shown=yes&p=1%04d", "/learn/three-numbers?guess=b&guess2=a&p=1%04d");

    private LanguageCost() {}

    static void run() throws InterruptedException {
        try (var jar = new RunningJar("--port", "0")) {
            for (String page : PAGES) {
                List<Double> english = new ArrayList<>();
                List<Double> spanish = new ArrayList<>();
                for (int i = 0; i < UNCOUNTED + COUNTED; i++) {
                    String url = jar.url() + page.formatted(i);
                    // Whichever goes second may gain from the first, so they take turns.
                    for (boolean inSpanish : List.of(i % 2 == 0, i % 2 != 0)) {
                        (inSpanish ? spanish : english).add(Load.millis(url + (inSpanish ? "&lang=es" : "")));
                    }
                }
                double usual = median(english);
                System.out.printf(
                        "%s: English %.2f ms; Spanish %.2f times that%n",
                        page.replaceFirst("\\?.*", ""), usual, median(spanish) / usual);
            }
        }
    }

    private static double median(List<Double> millis) {
        return Load.percentile(millis.subList(UNCOUNTED, millis.size()), 0.5);
    }
}
