package orbitlab.teaching.roster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;

/** POST /api/roster, with a file as the body. It stores nothing. The names in these records are the public contract. */
public final class RosterApi {
    public static final Route ROUTE = Route.post("/api/roster", RosterApi::read).guardedBy(Route.Guard.OPEN);

    private RosterApi() {}

    private record Reading(List<Map<String, String>> students, List<Doubt> warnings) {}

    /** A warning in JSON. */
    public record Doubt(String code, Message message) {
        public static List<Doubt> about(Roster roster) {
            return roster.doubts().stream()
                    .map(it -> new Doubt(it.code(), it.message()))
                    .toList();
        }
    }

    private static Response read(Request request) {
        Roster roster = Roster.read(request.posted("body").map(Roster::textOf).orElse(""));
        if (roster.atMost(Roster.MOST).isEmpty()) {
            throw Refusal.invalid(Roster.FIELD, Message.of("roster.empty"));
        }
        return new Response.Json(
                new Reading(roster.people().stream().map(RosterApi::knownParts).toList(), Doubt.about(roster)));
    }

    private static Map<String, String> knownParts(Person person) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("name", person.name());
        parts.put("email", person.email());
        parts.put("studentId", person.studentId());
        parts.put("username", person.username());
        parts.put("canvasId", person.canvasId());
        parts.put("section", person.section());
        parts.values().removeIf(String::isEmpty);
        return parts;
    }
}
