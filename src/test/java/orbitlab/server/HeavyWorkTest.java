package orbitlab.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import orbitlab.TestSite;
import orbitlab.testing.Load;
import orbitlab.web.Response;
import orbitlab.web.Route;
import org.junit.jupiter.api.Test;

class HeavyWorkTest {
    private final AtomicInteger runs = new AtomicInteger();
    private final CompletableFuture<Object> gate = new CompletableFuture<>();

    private Supplier<Reply> work(int status, int bytes) {
        return () -> {
            runs.incrementAndGet();
            gate.join();
            return Reply.of(status, "application/octet-stream", new byte[bytes], Map.of());
        };
    }

    @Test
    void identicalRequestsShareOnePieceOfWorkAndOneWhoLeavesHarmsNobody() {
        try (var heavy = new HeavyWork(1, 1, 100_000)) {
            heavy.submit("same", work(200, 10)).cancel(true);
            CompletableFuture<Reply> waiting = heavy.submit("same", work(200, 10));
            gate.complete("open");
            assertThat(waiting.join())
                    .isSameAs(heavy.submit("same", work(200, 10)).join());
            assertThat(runs).hasValue(1);
        }
    }

    @Test
    void theCacheIsBoundedByBytesAndKeepsNoFault() {
        gate.complete("open");
        try (var heavy = new HeavyWork(1, 4, 100_000)) {
            for (int i = 0; i < 40; i++) {
                heavy.submit("large " + i % 20, work(200, 30_000)).join();
            }
            assertThat(runs.getAndSet(0)).isGreaterThanOrEqualTo(40 - 4);
            heavy.submit("fault", work(500, 1)).join();
            heavy.submit("fault", work(500, 1)).join();
            assertThat(runs).hasValue(2);
        }
    }

    @Test
    void overflowIsToldToRetryWhileLightPagesGoOn() throws Exception {
        int requests = HeavyWork.WAITING + Runtime.getRuntime().availableProcessors() + 10;
        var refused = new CountDownLatch(10);
        List<Route> routes = List.of(
                Route.heavy("/slow", request -> new Response.Json(gate.join())),
                Route.get("/quick", request -> new Response.Json("quick")));
        try (var site = new TestSite("", "", routes)) {
            var statuses = Load.together(requests + 1, requests + 1, i -> () -> {
                if (i < requests) {
                    int status = site.get("/slow?n=" + i).status();
                    refused.countDown();
                    return status;
                }
                try {
                    refused.await();
                    TestSite.Answer busy = site.get("/slow?n=more");
                    assertThat(busy.header("Retry-After")).isEqualTo("3");
                    assertThat(busy.html().select("meta[http-equiv=refresh]")).hasSize(1);
                    return site.get("/quick").status();
                } finally {
                    gate.complete("done");
                }
            });
            assertThat(statuses).containsOnly(200, 503).endsWith(200);
            assertThat(statuses.stream().filter(status -> status == 200).count())
                    .isGreaterThan(HeavyWork.WAITING);
        }
    }
}
