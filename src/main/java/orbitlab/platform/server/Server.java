package orbitlab.platform.server;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Route;
import org.eclipse.jetty.server.LocalConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The HTTP server for a table of routes. */
public final class Server implements AutoCloseable {
    /** About this many light pages are made at once. Each holds a megabyte or two meanwhile. */
    private static final int THREADS = 24;

    /** The warm-up stops this long after the JVM started, even if it has requests left. */
    private static final Duration READY_BY = Duration.ofSeconds(7);

    private static final int GRACE_MILLIS = 20_000;
    private static final int LONGEST_HEADERS = 32 << 10;

    private final Address address;
    private final NetworkAccess network;
    private final List<Route> routes;

    private final QueuedThreadPool threads =
            new QueuedThreadPool(THREADS + Runtime.getRuntime().availableProcessors(), 4);
    private final Dispatcher dispatcher;
    private final Javalin javalin;
    private volatile boolean ready;
    private volatile boolean closed;

    public Server(Address address, List<Route> routes, Templates templates) {
        this(address, new NetworkAccess(false), routes, templates);
    }

    public Server(Address address, NetworkAccess network, List<Route> routes, Templates templates) {
        this.network = network;
        this.address = address;
        this.routes = routes;
        dispatcher = new Dispatcher(address, network, templates, threads);
        javalin = Javalin.create(config -> {
            configure(config);
            route(config);
        });
    }

    /**
     * Starts listening, and returns the address with the port that it got. Before /health says ready, it answers some
     * warm-up requests, so that a class that arrives at once does not wait for the JIT compiler.
     */
    public Address start(List<String> warmUpLinks) {
        Address bound = listen();
        warmUp(warmUpLinks);
        ready = true;
        return bound;
    }

    /** Whether it has been told to stop, perhaps before it was ready. */
    public boolean isClosed() {
        return closed;
    }

    private synchronized Address listen() {
        if (closed) {
            return address;
        }
        javalin.start(address.host(), address.port());
        Address bound = address.withPort(javalin.port());
        network.attach(javalin.jettyServer().server(), bound);
        return bound;
    }

    /** Takes no more requests, and finishes the open ones. */
    @Override
    public synchronized void close() {
        closed = true;
        javalin.stop();
        dispatcher.close();
    }

    /** Sends requests through Jetty's in-memory connector, which uses no socket. */
    private void warmUp(List<String> addresses) {
        var jetty = javalin.jettyServer().server();
        var inMemory = new LocalConnector(jetty);
        var java = ManagementFactory.getRuntimeMXBean();
        try {
            inMemory.start();
            for (int i = 0; i < addresses.size() && !closed && java.getUptime() < READY_BY.toMillis(); i++) {
                inMemory.getResponse("GET " + address.basePath() + addresses.get(i)
                        + " HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: gzip\r\nConnection: close\r\n\r\n");
            }
            inMemory.stop();
        } catch (Exception e) {
            if (!closed) {
                throw new IllegalStateException(e);
            }
        }
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.http.prefer405over404 = true;
        config.router.caseInsensitiveRoutes = true;
        config.router.contextPath = address.basePath().isEmpty() ? "/" : address.basePath();
        config.jetty.threadPool = threads;

        config.jetty.modifyHttpConfiguration(http -> {
            http.setRequestHeaderSize(LONGEST_HEADERS);
            http.setResponseHeaderSize(LONGEST_HEADERS);
        });
        config.jetty.modifyServer(jetty -> {
            jetty.setStopTimeout(GRACE_MILLIS);
            jetty.setErrorHandler(dispatcher.errorHandler());
            jetty.insertHandler(new GracefulHandler());
        });
    }

    private void route(JavalinConfig config) {
        for (Route route : routes) {
            Handler handler = http -> dispatcher.serve(route, http);
            if (route.kind() == Route.Kind.PUT) {
                config.routes.put(route.path(), handler);
            } else if (route.isPosted()) {
                config.routes.post(route.path(), handler);
            } else {
                get(config, route.path(), handler);
            }
        }
        get(config, "/assets/{version}/<file>", dispatcher::serveAsset);
        get(config, "/health", http -> dispatcher.health(ready, http));
        config.routes.exception(HttpResponseException.class, (problem, http) -> {
            if (problem.getStatus() == 404) {
                dispatcher.notFound(http);
            } else {
                if (problem.getStatus() == 405) {
                    http.header("Allow", String.join(", ", problem.getDetails().values()));
                }
                dispatcher.refuse(new Refusal(problem.getStatus(), "", Message.of("web.wrong-request")), http);
            }
        });
        config.routes.exception(
                Exception.class, (fault, http) -> dispatcher.refuse(UnexpectedErrors.logged(fault), http));
    }

    private static void get(JavalinConfig config, String path, Handler handler) {
        config.routes.get(path, handler);
        config.routes.head(path, handler);
    }
}
