package orbitlab.bench;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import orbitlab.testing.Load;
import orbitlab.testing.RunningJar;
import orbitlab.testing.Visitor;

/** 500 students in one class. Each answers every 10 s and follows the lecture, while the board is open and a poll runs. */
final class FullClass {
    private static final String KEY = "a key for the benchmark of a class";
    private static final int STUDENTS = Integer.parseInt(System.getenv().getOrDefault("STUDENTS", "500"));
    private static final int FIRST_SECONDS = 20;
    private static final int SECONDS = 80;
    private static final String POLL = "lab/hohmann/count";
    private static final List<String> QUESTIONS = List.of("p", "dv1", "dv2", "time", "dvLofted", "fresh");

    private final Map<String, Collection<Double>> millis = new ConcurrentHashMap<>();
    private final Collection<Integer> errors = new ConcurrentLinkedQueue<>();
    private final ScheduledExecutorService clock = Executors.newScheduledThreadPool(64);
    private final long start = System.nanoTime();

    private FullClass() {}

    /** The phones run in a Java of their own with the quick compiler alone, so that they take little of the server's cores. */
    static void run() throws IOException, InterruptedException {
        int status = new ProcessBuilder(
                        RunningJar.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dhttp.maxConnections=300",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FullClass.class.getName())
                .inheritIO()
                .start()
                .waitFor();
        if (status != 0) {
            throw new IllegalStateException("The phones stopped with status " + status);
        }
    }

    public static void main(String[] unused) throws InterruptedException {
        try (var jar = new RunningJar(RunningJar.JAVA, Map.of("HEAP", "256m"), "--port", "0", "--teacher-key", KEY)) {
            String root = jar.url();
            Visitor teacher = new Visitor(root).bearing(KEY);
            String code = teacher.makeClass("hohmann");
            String lecture = "/classes/" + code + "/lecture";
            teacher.submit(lecture, "proof", teacher.csrfTokenOn(lecture), "poll", POLL);
            List<Visitor> phones =
                    Stream.generate(() -> new Visitor(root)).limit(STUDENTS).toList();
            List<String> csrfTokens = Load.together(4, STUDENTS, i -> () -> {
                phones.get(i).submit("/c/" + code, "name", "Student " + i);
                return phones.get(i).csrfTokenOn("/c/" + code);
            });
            new FullClass().measure(teacher, code, phones, csrfTokens);
        }
    }

    private void measure(Visitor teacher, String code, List<Visitor> phones, List<String> csrfTokens)
            throws InterruptedException {
        String home = "/c/" + code;
        String lab = home + "/labs/hohmann";
        var random = new Random(1);
        for (int i = 0; i < STUDENTS; i++) {
            Visitor phone = phones.get(i).with("Accept-Encoding", "gzip");
            String csrfToken = csrfTokens.get(i);
            long answerAt = random.nextInt(10_000);
            every(10_000, answerAt, "an answer, and the page that shows its marking", () -> {
                String question = QUESTIONS.get((int) (elapsedSeconds() / 10) % QUESTIONS.size());
                return phone.submit(
                                lab + "?part=now",
                                "proof",
                                csrfToken,
                                "request.id",
                                Long.toString(System.nanoTime()),
                                question,
                                Integer.toString(1000 + random.nextInt(9000)),
                                "check",
                                question)
                        .status();
            });
            every(
                    2000,
                    random.nextInt(2000),
                    "a phone asking what is shown",
                    () -> phone.get(home + "/now").status());
            every(30_000, random.nextInt(30_000), "a vote, and the page that confirms it", () -> {
                int status = phone.submit(
                                home + "/vote", "proof", csrfToken, "poll", POLL, "stage", "first-vote", "choice", "b")
                        .status();
                return status == 302 ? phone.get(home).status() : status;
            });
        }
        every(1000, 0, "the board", () -> teacher.get("/classes/" + code).status());
        every(
                1000,
                500,
                "the poll's count",
                () -> teacher.get("/classes/" + code + "/lecture").status());
        Thread.sleep(1000L * SECONDS);
        clock.shutdown();
        clock.awaitTermination(1, TimeUnit.MINUTES);
        System.out.printf(
                "%d students for %d s, of which the first %d are counted apart: %d errors%n",
                STUDENTS, SECONDS, FIRST_SECONDS, errors.size());
        new TreeMap<>(millis)
                .forEach((what, times) -> System.out.printf(
                        "%s, %d times: median %.0f ms, 95%% within %.0f ms%n",
                        what,
                        times.size(),
                        Load.percentile(List.copyOf(times), 0.5),
                        Load.percentile(List.copyOf(times), 0.95)));
    }

    /** Times run from when a request was due, so that a queue in this program counts too. */
    @SuppressWarnings("FutureReturnValueIgnored") // A failed request is a status, and not an exception.
    private void every(long period, long first, String what, IntSupplier request) {
        long[] due = {System.nanoTime() + first * 1_000_000};
        clock.scheduleAtFixedRate(
                () -> {
                    int status = request.getAsInt();
                    if (status != 200) {
                        errors.add(status);
                    }
                    String when = elapsedSeconds() < FIRST_SECONDS ? "At first, " : "Then, ";
                    millis.computeIfAbsent(when + what, it -> new ConcurrentLinkedQueue<>())
                            .add((System.nanoTime() - due[0]) / 1e6);
                    due[0] += period * 1_000_000;
                },
                first,
                period,
                TimeUnit.MILLISECONDS);
    }

    private double elapsedSeconds() {
        return (System.nanoTime() - start) / 1e9;
    }
}
