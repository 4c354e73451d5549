package orbitlab.bench;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import orbitlab.testing.Load;
import orbitlab.testing.RunningJar;

/** The map of a rendezvous against the porkchop plot. Every request is for a new map, so that none comes from a cache. */
final class Maps {
    private static final int UNCOUNTED = 25;
    private static final int COUNTED = 25;

    private Maps() {}

    static void run() throws InterruptedException {
        try (var jar = new RunningJar("--port", "0")) {
            List<Double> porkchops = new ArrayList<>();
            List<Double> chases = new ArrayList<>();
            for (int i = 0; i < UNCOUNTED + COUNTED; i++) {
                porkchops.add(Load.millis(jar.url() + "/launch-windows?departFrom="
                        + LocalDate.of(2028, 6, 1).plusDays(i)));
                chases.add(Load.millis(jar.url() + "/rendezvous?measure=altitude&a1=400&anomaly2=80&a2=" + (3000 + i)));
            }
            double porkchop = Load.percentile(porkchops.subList(UNCOUNTED, porkchops.size()), 0.5);
            double chase = Load.percentile(chases.subList(UNCOUNTED, chases.size()), 0.5);
            System.out.printf(
                    "Porkchop plot %.0f ms; rendezvous %.0f ms; ratio %.2f%n", porkchop, chase, chase / porkchop);
        }
    }
}
