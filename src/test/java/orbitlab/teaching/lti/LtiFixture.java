package orbitlab.teaching.lti;

import static orbitlab.TestSite.TEACHER_KEY;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import orbitlab.TestSite;
import orbitlab.platform.server.Address;
import orbitlab.teaching.classes.ClassConfig;
import orbitlab.teaching.classes.store.Secrets;
import orbitlab.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A site with a store of its own, and a platform that is connected to it. */
abstract class LtiFixture {
    static final Map<String, Object> TEACHER =
            Map.of(MockPlatform.LTI + "roles", List.of(MockPlatform.ROLE + "membership#Instructor"));

    @TempDir
    Path folder;

    MockPlatform platform;
    Visitor owner;
    private ClassConfig config;
    private Map.Entry<TestSite, BackgroundSender> site;

    void connect(MockPlatform.Manner manner) throws IOException {
        config = ClassConfig.of(folder, "", TEACHER_KEY, false);
        site = TestSite.withSender(new Address("127.0.0.1", 0, "", ""), config);
        owner = browser().bearing(TEACHER_KEY);
        platform = new MockPlatform(manner);
        platform.connect(owner, "client");
    }

    @AfterEach
    void stop() {
        site.getValue().close();
        site.getKey().close();
        platform.close();
        config.close();
    }

    Visitor browser() {
        return new Visitor(url(""));
    }

    String url(String address) {
        return site.getKey().url(address);
    }

    /** Launches the lab, and gives some answers to its first question, whose right choice is "c". It returns the lab's address. */
    static String answer(
            MockPlatform platform, Visitor browser, String user, Map<String, Object> changes, String... choices) {
        String lab = platform.launch(browser, user, changes).header("Location");
        for (String choice : choices) {
            assertThat(browser.submit(
                                    lab,
                                    "proof",
                                    browser.csrfTokenOn(lab),
                                    "request.id",
                                    Secrets.make(),
                                    "count",
                                    choice,
                                    "check",
                                    "count")
                            .status())
                    .isEqualTo(302);
        }
        return lab;
    }
}
