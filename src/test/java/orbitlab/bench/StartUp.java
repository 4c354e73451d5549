package orbitlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import orbitlab.testing.Programs;
import orbitlab.testing.RunningJar;
import orbitlab.testing.Visitor;

/** The app image's launcher beside "java -jar": the time to the first page, and the memory when idle. It needs "mvn -Pdist package" and Linux. */
final class StartUp {
    private static final Path LAUNCHER = Path.of("target/dist/orbit-lab/bin/orbit-lab");
    private static final int ROUNDS = 5;

    private StartUp() {}

    private record Start(double seconds, long megabytes) {}

    static void run() throws IOException, InterruptedException {
        if (!Files.exists(LAUNCHER)) {
            System.out.println("Skipped: add -Pdist to make the launcher.");
            return;
        }
        List<Start> plain = new ArrayList<>();
        List<Start> launched = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            plain.add(start(RunningJar.JAVA, "-jar", RunningJar.JAR.toString()));
            launched.add(start(LAUNCHER.toString()));
        }
        Start jar = median(plain);
        Start launcher = median(launched);
        System.out.printf("java -jar: first page after %.2f s, %d MB resident%n", jar.seconds, jar.megabytes);
        System.out.printf(
                "launcher:  first page after %.2f s, %d MB resident; %.2f of the time%n",
                launcher.seconds, launcher.megabytes, launcher.seconds / jar.seconds);
    }

    private static Start start(String... command) throws IOException, InterruptedException {
        int port = Programs.freePort();
        var builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .putAll(Map.of(
                        "ORBIT_LAB_PORT",
                        Integer.toString(port),
                        "BROWSER",
                        "true",
                        "ORBIT_LAB_DATA",
                        Files.createTempDirectory(RunningJar.JAR.getParent(), "start")
                                .toString()));
        var visitor = new Visitor("http://127.0.0.1:" + port);
        long began = System.nanoTime();
        Process process = builder.start();
        try {
            while (process.isAlive() && visitor.get("/explore").status() != 200) {
                Thread.sleep(10);
            }
            double seconds = (System.nanoTime() - began) / 1e9;
            Thread.sleep(8000);
            String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
            return new Start(seconds, Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")) >> 10);
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    private static Start median(List<Start> starts) {
        return starts.stream()
                .sorted(Comparator.comparingDouble(Start::seconds))
                .toList()
                .get(ROUNDS / 2);
    }
}
