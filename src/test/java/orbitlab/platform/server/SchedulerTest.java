package orbitlab.platform.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import orbitlab.TestSite;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.testing.Load;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private final AtomicInteger runs = new AtomicInteger();
    private final CompletableFuture<Object> gate = new CompletableFuture<>();

    private Supplier<CompletableFuture<Reply>> work(int status, int bytes) {
        return () -> {
            runs.incrementAndGet();
            return gate.thenApply(open -> Reply.of(status, "application/octet-stream", new byte[bytes], Map.of()));
        };
    }

    @Test
    void identicalRequestsShareOnePieceOfWorkAndOneWhoLeavesHarmsNobody() {
        var cache = new ReplyCache(100_000);
        cache.get("same", work(200, 10)).cancel(true);
        CompletableFuture<Reply> waiting = cache.get("same", work(200, 10));
        gate.complete("open");
        assertThat(waiting.join()).isSameAs(cache.get("same", work(200, 10)).join());
        assertThat(runs).hasValue(1);
    }

    @Test
    void theCacheIsBoundedByBytesAndKeepsNoFault() {
        gate.complete("open");
        var cache = new ReplyCache(100_000);
        for (int i = 0; i < 40; i++) {
            cache.get("large " + i % 20, work(200, 30_000)).join();
        }
        assertThat(runs.getAndSet(0)).isGreaterThanOrEqualTo(40 - 4);
        cache.get("fault", work(500, 1)).join();
        cache.get("fault", work(500, 1)).join();
        assertThat(runs).hasValue(2);
    }

    @Test
    void overflowIsToldToRetryWhileLightPagesGoOn() throws Exception {
        int requests = Scheduler.HEAVY_WAITING + Runtime.getRuntime().availableProcessors() + 10;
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
                    .isGreaterThan(Scheduler.HEAVY_WAITING);
        }
    }
}
