package orbitlab.course.accessibility;

import java.util.List;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;

/** The statement that a teacher can hand to their office. */
public final class AccessibilityPage {
    public static final Route ROUTE = Route.get(
            "/accessibility",
            request -> Response.page(
                    "course/accessibility/page",
                    new View(List.of("works", "keys", "checked", "untried", "limits", "help"))));

    private AccessibilityPage() {}

    /** @param sections the names of the messages that hold the text */
    record View(List<String> sections) {}
}
