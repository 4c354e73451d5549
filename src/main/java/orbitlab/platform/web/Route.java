package orbitlab.platform.web;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/**
 * One address of the site, and what answers there.
 *
 * @param personal whether a query may hold a student's name or answers, so that no cache may keep its reply
 * @param contentVersion counts the changes of the content that it shows
 */
public record Route(
        Kind kind,
        String path,
        Endpoint endpoint,
        Predicate<Query> personal,
        Optional<Guard> guard,
        LongSupplier contentVersion) {
    /** The access check of a restricted route. No cache keeps that route's replies, and no page may frame them. */
    public interface Guard {
        /** How long a request must wait before it is answered. It may throw a Refusal instead. */
        Duration admit(Request request);

        /** Lets everyone in at once. */
        Guard OPEN = request -> Duration.ZERO;
    }

    /** How a route is asked and served. */
    public enum Kind {
        /** A GET that is answered at once. */
        LIGHT,
        /** A GET that waits its turn in the queue for heavy work. */
        HEAVY,
        /** A POST, which is heavy work too. */
        POST,
        /** A GET that reads the store, on the readers' thread pool. */
        READ,
        /** A POST that changes the store, on the writers' thread pool. */
        CHANGE,
        /** The same with the method PUT. */
        PUT,
        /** A change whose form has a file that may be too large for memory. Its guard must let only trusted people in. */
        UPLOAD,
        /** A GET from another site, which may frame it. It may wait for that site's server, so it has a pool of its own. */
        EXTERNAL_GET,
        /** The same with the method POST. */
        EXTERNAL_POST
    }

    public static Route get(String path, Endpoint endpoint) {
        return new Route(Kind.LIGHT, path, endpoint, query -> false, Optional.empty(), () -> 0);
    }

    public static Route heavy(String path, Endpoint endpoint) {
        return new Route(Kind.HEAVY, path, endpoint, query -> false, Optional.empty(), () -> 0);
    }

    public static Route post(String path, Endpoint endpoint) {
        return new Route(Kind.POST, path, endpoint, query -> true, Optional.empty(), () -> 0);
    }

    public static Route read(String path, Guard guard, Endpoint endpoint) {
        return new Route(Kind.READ, path, endpoint, query -> true, Optional.of(guard), () -> 0);
    }

    public static Route change(String path, Guard guard, Endpoint endpoint) {
        return new Route(Kind.CHANGE, path, endpoint, query -> true, Optional.of(guard), () -> 0);
    }

    public static Route put(String path, Guard guard, Endpoint endpoint) {
        return new Route(Kind.PUT, path, endpoint, query -> true, Optional.of(guard), () -> 0);
    }

    public static Route upload(String path, Guard guard, Endpoint endpoint) {
        return new Route(Kind.UPLOAD, path, endpoint, query -> true, Optional.of(guard), () -> 0);
    }

    public static Route externalGet(String path, Endpoint endpoint) {
        return new Route(Kind.EXTERNAL_GET, path, endpoint, query -> true, Optional.empty(), () -> 0);
    }

    public static Route externalPost(String path, Endpoint endpoint) {
        return new Route(Kind.EXTERNAL_POST, path, endpoint, query -> true, Optional.empty(), () -> 0);
    }

    public Route guardedBy(Guard before) {
        return new Route(kind, path, endpoint, query -> true, Optional.of(before), contentVersion);
    }

    /** This route, whose replies are not kept once a teacher has changed any content. */
    public Route changingWith(LongSupplier changes) {
        return new Route(
                kind, path, endpoint, query -> changes.getAsLong() > 0 || personal.test(query), guard, changes);
    }

    public Route answeredBy(Endpoint other) {
        return new Route(kind, path, other, personal, guard, contentVersion);
    }

    public boolean isPosted() {
        return kind != Kind.LIGHT && kind != Kind.HEAVY && kind != Kind.READ && kind != Kind.EXTERNAL_GET;
    }

    public Route personalWhen(Predicate<Query> holdsStudentData) {
        return new Route(kind, path, endpoint, holdsStudentData, guard, contentVersion);
    }

    /** This route, with a change to the layout options of each page that it returns. */
    public Route withLayout(BiFunction<Request, LayoutOptions, LayoutOptions> change) {
        Endpoint wrapped = request -> {
            Response response = endpoint.answer(request);
            return response instanceof Response.Page page
                    ? new Response.Page(
                            page.template(), page.status(), page.view(), change.apply(request, page.layout()))
                    : response;
        };
        return answeredBy(wrapped);
    }
}
