package orbitlab.teaching.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Languages;
import orbitlab.platform.web.Names;
import orbitlab.teaching.classes.store.LinkedCourseRepository;
import orbitlab.teaching.classes.store.LtiPlatform;

/** The claims of a launch that has been verified. */
record LtiLaunch(LtiPlatform platform, JsonNode claims) {
    private static final int LONGEST_ID = 255;

    /** One of LTI's own claims. */
    JsonNode claim(String name) {
        return claims.path(LtiNames.CLAIM + name);
    }

    boolean isDeepLink() {
        return claim("message_type").asText().equals(LtiNames.DEEP_LINK);
    }

    String deployment() {
        return id(claim("deployment_id"));
    }

    /** It is "" for a visitor who is not signed in. */
    String subject() {
        return id(claims.path("sub"));
    }

    String linkId() {
        return id(claim("resource_link").path("id"));
    }

    CourseRole role() {
        return CourseRole.of(claim("roles"));
    }

    /** A custom parameter of the link, as a keyword. */
    String custom(String name) {
        return claim("custom").path(name).asText("").strip().toLowerCase(Locale.ROOT);
    }

    Optional<LinkedCourseRepository.Context> context() {
        return Optional.of(id(claim("context").path("id")))
                .filter(id -> !id.isEmpty())
                .map(id -> new LinkedCourseRepository.Context(platform.id(), deployment(), id));
    }

    /** It is "" if the platform sends none. */
    String courseName() {
        return Stream.of("title", "label")
                .map(it -> Names.fitted(claim("context").path(it).asText("")))
                .filter(it -> !it.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The language of the person's platform, if the site has it. Moodle may send one such as "es_mx" or "es_wp". */
    Optional<Language> language() {
        String locale = claim("launch_presentation")
                .path("locale")
                .asText(claims.path("locale").asText(""));
        return Languages.find(locale).or(() -> Languages.find(locale.split("[-_]", 2)[0]));
    }

    String rosterUrl() {
        return url(claims.path(LtiNames.ROSTER_CLAIM).path("context_memberships_url"));
    }

    LinkedCourseRepository.ResourceLink link(String lab) {
        JsonNode grades = claims.path(LtiNames.GRADES_CLAIM);
        List<String> scopes =
                grades.path("scope").valueStream().map(JsonNode::asText).toList();
        String scope = Stream.of(LtiNames.READ_ITEMS_SCOPE, LtiNames.ITEMS_SCOPE)
                .filter(scopes::contains)
                .findFirst()
                .orElse("");
        return new LinkedCourseRepository.ResourceLink(
                linkId(), lab, url(grades.path("lineitem")), url(grades.path("lineitems")), scope);
    }

    /** An id that can be stored, or "". Moodle writes some as numbers. */
    static String id(JsonNode node) {
        String id = node.asText("");
        return id.length() <= LONGEST_ID && id.chars().noneMatch(Character::isISOControl) ? id : "";
    }

    private static String url(JsonNode node) {
        return node.asText("").replaceAll("\\p{Cntrl}", "");
    }
}
