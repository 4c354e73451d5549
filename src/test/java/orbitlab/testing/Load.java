package orbitlab.testing;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;

/** Requests to a server on this machine, bounded in count and in time. */
public final class Load {
    private Load() {}

    /** A status, or 0 where the connection failed, with the time taken and the bytes sent. */
    public record Result(int status, double millis, int bytes) {}

    public static Result fetch(String url) {
        return post(url, new byte[0]);
    }

    /** The time for a page, which must be served. */
    public static double millis(String url) {
        Result result = fetch(url);
        if (result.status() != 200) {
            throw new IllegalStateException("A request failed: " + url);
        }
        return result.millis();
    }

    /** Posts a form's encoded fields or, with none, asks by GET. */
    public static Result post(String url, byte[] form) {
        if (!url.startsWith("http://127.0.0.1:")) {
            throw new IllegalArgumentException("Load goes to loopback only, not to " + url);
        }
        long start = System.nanoTime();
        try {
            var connection = (HttpURLConnection) URI.create(url).toURL().openConnection();
            connection.setRequestProperty("Accept-Encoding", "gzip");
            connection.setConnectTimeout(30_000);
            connection.setReadTimeout(60_000);
            if (form.length > 0) {
                connection.setDoOutput(true);
                connection.getOutputStream().write(form);
            }
            int status = connection.getResponseCode();
            try (InputStream body = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
                int bytes = body == null ? 0 : body.readAllBytes().length;
                return new Result(status, (System.nanoTime() - start) / 1e6, bytes);
            }
        } catch (IOException e) {
            return new Result(0, (System.nanoTime() - start) / 1e6, 0);
        }
    }

    /** Runs some jobs on some threads, and returns what each gave. */
    public static <T> List<T> together(int threads, int jobs, IntFunction<Callable<T>> job)
            throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Future<T>> futures = new ArrayList<>();
            for (int i = 0; i < jobs; i++) {
                futures.add(pool.submit(job.apply(i)));
            }
            List<T> results = new ArrayList<>();
            for (Future<T> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** A different explorer link for each number. */
    public static String explorerLink(int i) {
        String choice = List.of(
                        "case=min-dv",
                        "time=" + (40 + i % 400) + "min",
                        "case=min-energy",
                        "case=min-eccentricity",
                        "case=parabola")
                .get(i % 5);
        return "/explore?r1=" + (7000 + i) + "&r2=" + (9000 + 97 * (i % 331)) + "&angle=" + (25 + 7 * i % 200) + "&"
                + choice;
    }

    public static double percentile(List<Double> values, double share) {
        return values.stream()
                .sorted()
                .skip((long) Math.ceil(share * values.size()) - 1)
                .findFirst()
                .orElseThrow();
    }
}
