package orbitlab.platform.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Route;

/** Takes one HTTP request to what answers it, and the reply or the refusal back. */
final class Dispatcher implements AutoCloseable {
    private static final Assets ASSETS = new Assets();

    private final Renderer renderer;
    private final ReplyWriter replyWriter = new ReplyWriter();
    private final RequestReader requests;
    private final Scheduler scheduler;
    private final Executor serverThreads;

    Dispatcher(Address address, NetworkAccess network, Templates templates, Executor serverThreads) {
        renderer = new Renderer(templates);
        requests = new RequestReader(address, network, ASSETS.version());
        scheduler = new Scheduler(renderer);
        this.serverThreads = serverThreads;
    }

    void serve(Route route, Context http) {
        if (route.guard().isPresent()) {
            http.attribute(ReplyWriter.GUARDED, true);
        }
        http.future(() -> {
            Request request = requests.read(http);
            CompletableFuture<Reply> reply =
                    reply(route, request, http).exceptionally(fault -> refusal(refusalOf(fault), http));
            // A late reply is written on one of Jetty's threads, so that the pool that made it is free for its next
            // task.
            Executor writer = reply.isDone() ? Runnable::run : serverThreads;
            return reply.thenComposeAsync(
                    made -> sendIfRoom(made, route.personal().test(request.query()), http), writer);
        });
    }

    private CompletableFuture<Reply> reply(Route route, Request request, Context http) {
        try {
            if (RequestReader.tooLong(http)) {
                throw new Refusal(414, "", Message.of("web.query-too-long", RequestReader.LONGEST_QUERY));
            }
            return scheduler.reply(route, request, http);
        } catch (Refusal refusal) {
            return CompletableFuture.failedFuture(refusal);
        }
    }

    private static Refusal refusalOf(Throwable fault) {
        Throwable cause = fault instanceof CompletionException ? fault.getCause() : fault;
        return cause instanceof Refusal refusal ? refusal : UnexpectedErrors.logged(fault);
    }

    void serveAsset(Context http) {
        ASSETS.find(http.pathParam("version"), http.pathParam("file"))
                .ifPresentOrElse(reply -> send(reply, http), () -> notFound(http));
    }

    void health(boolean ready, Context http) {
        byte[] state = (ready ? "ok" : "starting").getBytes(UTF_8);
        send(Reply.of(ready ? 200 : Renderer.BUSY, "text/plain", state, Map.of("Cache-Control", "no-store")), http);
    }

    void notFound(Context http) {
        refuse(Refusal.notFound(Message.of("web.not-found")), http);
    }

    /** Refusals are small, so this one is sent before it returns: Javalin takes no future from an exception's handler. */
    void refuse(Refusal refusal, Context http) {
        replyWriter.send(refusal(refusal, http), false, http).join();
    }

    JettyErrorHandler errorHandler() {
        return new JettyErrorHandler(requests, renderer);
    }

    @Override
    public void close() {
        scheduler.close();
    }

    private void send(Reply reply, Context http) {
        http.future(() -> sendIfRoom(reply, false, http));
    }

    private CompletableFuture<Void> sendIfRoom(Reply reply, boolean personal, Context http) {
        try {
            return replyWriter.send(reply, personal, http);
        } catch (RejectedExecutionException e) {
            return replyWriter.send(refusal(busy(), http), false, http);
        }
    }

    private Reply refusal(Refusal refusal, Context http) {
        return renderer.refuse(refusal, requests.read(http), !http.method().equals(HandlerType.POST));
    }

    static Refusal busy() {
        return new Refusal(Renderer.BUSY, "", Message.of("web.busy"));
    }
}
