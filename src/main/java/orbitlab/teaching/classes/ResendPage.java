package orbitlab.teaching.classes;

import java.util.List;
import java.util.Map;
import orbitlab.platform.web.Endpoint;
import orbitlab.platform.web.LayoutOptions;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;

/** When the store cannot take a posted form, shows what was typed with a button that sends it again. */
final class ResendPage {
    private ResendPage() {}

    /** @param typed the fields that a person filled in */
    record View(Refusal refusal, String action, List<Map.Entry<String, String>> fields, List<String> typed) {}

    static Route around(Route route) {
        if (!route.isPosted()
                || route.path().startsWith("/api/")
                || route.path().endsWith("/enter")) {
            return route;
        }
        Endpoint guarded = request -> {
            try {
                return route.endpoint().answer(request);
            } catch (Refusal refusal) {
                if (refusal.status() != 503) {
                    throw refusal;
                }
                return new Response.Page(
                        "teaching/classes/resend", refusal.status(), view(refusal, request), LayoutOptions.PLAIN);
            }
        };
        return route.answeredBy(guarded);
    }

    private static View view(Refusal refusal, Request request) {
        Query posted = ClassServices.posted(request).query();
        List<String> typed = posted
                .without(
                        "proof",
                        "request.id",
                        "check",
                        "hint",
                        "action",
                        "view",
                        "solutions",
                        "poll",
                        "stage",
                        "student",
                        "lab",
                        "other",
                        "zone",
                        "language")
                .entries()
                .stream()
                .filter(it -> !it.getValue().isEmpty()
                        && !it.getKey().contains(".")
                        && !it.getValue().equals(posted.get(it.getKey() + ".was")))
                .map(Map.Entry::getValue)
                .toList();
        return new View(refusal, request.path(), posted.entries(), typed);
    }
}
