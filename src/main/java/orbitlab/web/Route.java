package orbitlab.web;

import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * One address of the site, and what answers there.
 *
 * @param personal whether a query may hold a student's name or answers, so that no cache may keep its reply
 */
public record Route(Kind kind, String path, Endpoint endpoint, Predicate<Query> personal) {
    /** How a route is asked and served. */
    public enum Kind {
        /** A GET that is answered at once. */
        LIGHT,
        /** A GET that waits its turn in the queue for heavy work. */
        HEAVY,
        /** A POST, which is heavy work too. */
        POST
    }

    public static Route get(String path, Endpoint endpoint) {
        return new Route(Kind.LIGHT, path, endpoint, query -> false);
    }

    public static Route heavy(String path, Endpoint endpoint) {
        return new Route(Kind.HEAVY, path, endpoint, query -> false);
    }

    public static Route post(String path, Endpoint endpoint) {
        return new Route(Kind.POST, path, endpoint, query -> true);
    }

    public Route personalWhen(Predicate<Query> holdsStudentData) {
        return new Route(kind, path, endpoint, holdsStudentData);
    }

    /** This route, with something changed in the surroundings of each page that it answers with. */
    public Route surrounded(BiFunction<Request, Surroundings, Surroundings> change) {
        Endpoint wrapped = request -> {
            Response response = endpoint.answer(request);
            return response instanceof Response.Page page
                    ? new Response.Page(
                            page.template(), page.status(), page.view(), change.apply(request, page.surroundings()))
                    : response;
        };
        return new Route(kind, path, wrapped, personal);
    }
}
