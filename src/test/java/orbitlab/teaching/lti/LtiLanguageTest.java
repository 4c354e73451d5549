package orbitlab.teaching.lti;

import static orbitlab.teaching.lti.MockPlatform.LTI;
import static orbitlab.teaching.lti.MockPlatform.SPEC;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import orbitlab.testing.Chromium;
import orbitlab.testing.PseudoLanguage;
import orbitlab.testing.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The pages that a platform shows in its frame are in the launch's language, and fit a phone. */
@Tag("slow")
class LtiLanguageTest extends LtiFixture {
    @RegisterExtension
    final Chromium chromium = new Chromium();

    private final Map<String, Object> claims = new HashMap<>();

    @BeforeEach
    void askForADeepLink() throws IOException {
        PseudoLanguage.add();
        connect(MockPlatform.Manner.CANVAS);
        claims.put(LTI + "launch_presentation", Map.of("locale", PseudoLanguage.TAG));
        claims.put(LTI + "message_type", "LtiDeepLinkingRequest");
        claims.put(
                SPEC + "lti-dl/claim/deep_linking_settings", Map.of("deep_link_return_url", platform.root + "/back"));
    }

    @Test
    void thePicker() {
        claims.putAll(TEACHER);
        Page phone = show(platform.launch(browser(), "teacher", claims));
        assertThat(PseudoLanguage.faults(phone)).isEmpty();
        phone.click("#add");
        phone.locator(".problem").waitFor();
        assertThat(PseudoLanguage.faults(phone)).isEmpty();
    }

    @Test
    void aRefusal() {
        Visitor.Reply refused = platform.launch(browser(), "ana", claims);
        assertThat(refused.status()).isEqualTo(403);
        assertThat(PseudoLanguage.faults(show(refused))).isEmpty();
    }

    @Test
    void thePagesBeforeALaunchAreInTheBrowsersLanguage() {
        Visitor framed = browser().with("Accept-Language", PseudoLanguage.TAG).with("User-Agent", "Safari/605");
        Page window = show(framed.submit("/lti/login", "iss", platform.issuer(), "login_hint", "ana"));
        assertThat(window.isVisible("#open-window")).isTrue();
        assertThat(PseudoLanguage.faults(window)).isEmpty();

        Page expired = show(framed.submit("/lti/launch", "state", "expired"));
        assertThat(expired.isVisible("#trouble")).isTrue();
        assertThat(PseudoLanguage.faults(expired)).isEmpty();
    }

    private Page show(Visitor.Reply reply) {
        Page phone = chromium.blank(Chromium.phone());
        phone.route(
                "**/lti/launch",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("text/html; charset=utf-8")
                        .setBody(reply.text())));
        // Outside a frame, this script leaves the page at once.
        phone.route(
                address -> address.contains("/lti.js"),
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("text/javascript")
                        .setBody("")));
        phone.navigate(url("/lti/launch"));
        return phone;
    }
}
