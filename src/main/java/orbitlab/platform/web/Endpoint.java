package orbitlab.platform.web;

/** What answers at one address. */
@FunctionalInterface
public interface Endpoint {
    /** Answers, or throws a {@link Refusal}, which becomes problem JSON under /api and a plain page elsewhere. */
    Response answer(Request request);
}
