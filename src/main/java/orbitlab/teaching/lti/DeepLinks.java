package orbitlab.teaching.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.course.learn.Chapter;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.teaching.classes.ClassServices;
import orbitlab.teaching.classes.store.AssignmentRepository;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.CourseRepository;
import orbitlab.teaching.classes.store.LtiPlatform;
import orbitlab.teaching.classes.store.PlatformRepository;
import orbitlab.teaching.classes.store.Secrets;

/** Lets a teacher pick labs, chapters and scenarios inside their platform. A link names its item and never a class, so a copied course works. */
record DeepLinks(ClassServices services, PlatformRepository platforms, ToolKeys keys) {
    static final String PATH = "/lti/choose";
    private static final String TICKET = "deep-link";

    /**
     * Something that can be picked.
     *
     * @param kind the custom parameter that names it
     * @param points 0 if it is not graded
     */
    record Item(String kind, String name, Message title, String target, int points, int minutes) {
        public String value() {
            return kind + ":" + name;
        }
    }

    /** @param ticket the platform's request, sealed */
    record PickerView(String ticket, boolean multiple, Map<String, List<Item>> groups, boolean nothingPicked) {}

    record ReturnView(String url, String message) {}

    Response picker(LtiLaunch launch, Optional<Course> course) {
        if (launch.role() != CourseRole.STAFF) {
            throw new Refusal(403, "", Message.of("lti.refused.not-staff"));
        }
        JsonNode settings = launch.claims().path(LtiNames.DEEP_LINK_CLAIM + "deep_linking_settings");
        Query asked = Query.EMPTY
                .with("platform", launch.platform().id())
                .with("deployment", launch.deployment())
                .with(
                        "url",
                        PlatformUrls.require(
                                        settings.path("deep_link_return_url").asText(), "")
                                .toString())
                .with("class", course.map(Course::code).orElse(""))
                .with("data", settings.path("data").asText(""))
                .with("multiple", settings.path("accept_multiple").asBoolean() ? "yes" : "");
        return picker(keys.seal(TICKET, asked, Duration.ofHours(1)), asked, false);
    }

    Response picked(Request request) {
        Query asked = keys.unseal(TICKET, request.field("ticket")).orElseThrow(() -> LaunchVerifier.refusal("state"));
        LtiPlatform platform = platforms.find(asked.get("platform")).orElseThrow(() -> LaunchVerifier.refusal("state"));
        List<String> values = request.fields().all("item");
        List<Item> picked = items().filter(it -> values.contains(it.value()))
                .limit(asked.has("multiple") ? Long.MAX_VALUE : 1)
                .toList();
        if (picked.isEmpty()) {
            return picker(request.field("ticket"), asked, true);
        }
        new CourseRepository(platforms.database())
                .find(asked.get("class"))
                .ifPresent(course -> picked.stream()
                        .filter(it -> it.kind.equals("lab"))
                        .forEach(it -> new AssignmentRepository(platforms.database())
                                .change(course, it.name, UnaryOperator.identity())));
        List<Map<String, Object>> links =
                picked.stream().map(it -> contentItem(it, request)).toList();
        Map<String, Object> claims = new HashMap<>(Map.of(
                "nonce",
                Secrets.make(),
                LtiNames.CLAIM + "message_type",
                "LtiDeepLinkingResponse",
                LtiNames.CLAIM + "version",
                LtiNames.VERSION,
                LtiNames.CLAIM + "deployment_id",
                asked.get("deployment"),
                LtiNames.DEEP_LINK_CLAIM + "content_items",
                links));
        if (asked.has("data")) {
            claims.put(LtiNames.DEEP_LINK_CLAIM + "data", asked.get("data"));
        }
        var view = new ReturnView(asked.get("url"), keys.sign(platform, platform.issuer(), claims));
        return new Response.PostingTo(
                Response.page("teaching/lti/return", view), PlatformUrls.origin(URI.create(view.url)));
    }

    private Response picker(String ticket, Query asked, boolean nothingPicked) {
        Map<String, List<Item>> groups =
                items().collect(Collectors.groupingBy(Item::kind, LinkedHashMap::new, Collectors.toList()));
        return Response.page(
                "teaching/lti/picker", new PickerView(ticket, asked.has("multiple"), groups, nothingPicked));
    }

    private Stream<Item> items() {
        return Stream.of(
                        services.labs().all().stream()
                                .map(it -> new Item(
                                        "lab",
                                        it.name(),
                                        it.title(),
                                        LoginFlow.LAUNCH,
                                        it.markedCount(),
                                        it.minutes())),
                        Stream.of(Chapter.values())
                                .map(it -> new Item("chapter", it.slug(), it.title(), it.path(), 0, 0)),
                        services.scenarios().all().stream()
                                .map(it -> new Item("scenario", it.name(), it.title(), it.shortLink(), 0, 0)))
                .flatMap(it -> it);
    }

    private static Map<String, Object> contentItem(Item item, Request request) {
        String title = Markup.flat(item.title.in(request.language()));
        Map<String, Object> link = new HashMap<>(Map.of(
                "type",
                "ltiResourceLink",
                "title",
                title,
                "url",
                request.site().neutral().absolute(item.target),
                "custom",
                Map.of(item.kind, item.name)));
        if (item.points > 0) {
            link.put("lineItem", Map.of("scoreMaximum", item.points, "label", title, "resourceId", item.name));
        }
        return link;
    }
}
