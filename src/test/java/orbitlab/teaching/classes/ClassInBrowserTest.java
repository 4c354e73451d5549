package orbitlab.teaching.classes;

import static orbitlab.TestSite.TEACHER_KEY;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import orbitlab.TestSite;
import orbitlab.testing.Chromium;
import orbitlab.testing.Visitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("slow")
class ClassInBrowserTest {
    @RegisterExtension
    final Chromium browser = new Chromium();

    @Test
    void theBoardIsLiveThePhonesFollowAndALostAnswerIsKept() {
        String code = new Visitor(site().url("")).bearing(TEACHER_KEY).makeClass("hohmann");
        Page desk = browser.open("/classes/enter?key=" + TestSite.encode(TEACHER_KEY));
        desk.navigate(site().url("/classes/" + code));
        Page phone = browser.blank(Chromium.phone());
        phone.navigate(site().url("/c/" + code));
        phone.fill("#name", "Ana");
        phone.click("#join");
        phone.click(".tasks a");
        phone.check("[name=count][value=a]");
        phone.route(
                "**/labs/hohmann?*",
                route -> route.fulfill(new com.microsoft.playwright.Route.FulfillOptions()
                        .setBody("<p id=trouble>The disk is full.")));
        phone.click("#count-check");
        assertThat(phone.textContent("#not-stored")).contains("not stored", "The disk is full.");
        assertThat(phone.isChecked("[name=count][value=a]")).isTrue();
        phone.unrouteAll();
        phone.click("#count-check");
        desk.locator("#q-count .slips li").waitFor();
        assertThat(desk.textContent("#grid tbody")).contains("Ana");

        desk.navigate(site().url("/s/hohmann?view=projector"));
        desk.click("#send-to-class");
        phone.click("#lecture-call");
        assertThat(phone.getAttribute("iframe", "src"))
                .contains("scenario=hohmann", "view=embed")
                .doesNotContain("projector");
        desk.click("#masthead >> text=Lecture");
        desk.click("[name=poll] >> nth=0");
        phone.click("#ballot button >> nth=1");
        desk.locator("#votes:has-text('1 of 1')").waitFor();
    }

    @Test
    void theButtonThatSendsAPageFollowsTheTeachersLanguage() {
        String code = new Visitor(site().url("")).bearing(TEACHER_KEY).makeClass("hohmann");
        Page desk = browser.open("/classes/enter?key=" + TestSite.encode(TEACHER_KEY));
        desk.navigate(site().url("/classes/" + code));
        desk.navigate(site().url("/s/hohmann?lang=es"));
        assertThat(desk.textContent("#send-to-class")).isEqualTo("Enviar a la clase");
        desk.navigate(site().url("/s/hohmann"));
        assertThat(desk.textContent("#send-to-class")).isEqualTo("Send to the class");
    }

    @Test
    void theOpenLabsRemindAStudentOfTheirClassUntilTheySignOut() {
        String code = new Visitor(site().url("")).bearing(TEACHER_KEY).makeClass("hohmann");
        Page phone = browser.open("/labs/hohmann");
        assertThat(phone.isVisible("#in-class")).isFalse();
        phone.navigate(site().url("/c/" + code));
        phone.fill("#name", "Ana");
        phone.click("#join");
        phone.waitForLoadState();
        phone.navigate(site().url("/labs/hohmann"));
        phone.check("[name=count][value=a]");
        phone.click("#count-check");
        phone.locator("#count-feedback").waitFor();
        phone.click("#in-class a:has-text('Mechanics')");
        phone.waitForLoadState();
        phone.click("#devices summary");
        phone.click("#leave");
        phone.locator("#join").waitFor();
        phone.navigate(site().url("/labs"));
        assertThat(phone.isVisible("#in-class")).isFalse();
    }
}
