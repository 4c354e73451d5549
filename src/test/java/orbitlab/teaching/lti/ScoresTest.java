package orbitlab.teaching.lti;

import static orbitlab.teaching.lti.MockPlatform.GRADES;
import static orbitlab.teaching.lti.MockPlatform.LTI;
import static orbitlab.teaching.lti.MockPlatform.ROLE;
import static orbitlab.teaching.lti.MockPlatform.SPEC;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import orbitlab.teaching.lti.MockPlatform.Manner;
import orbitlab.testing.Visitor;
import orbitlab.testing.Waiting;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class ScoresTest extends LtiFixture {
    private String waiting(Visitor teacher, String lab) {
        return teacher.get("/classes/" + lab.split("/", -1)[2])
                .html()
                .select("#waiting-scores")
                .text();
    }

    @ParameterizedTest
    @EnumSource(Manner.class)
    void theLatestScoreArrivesAndTheTeacherChoosesWhichCounts(Manner manner) throws IOException {
        connect(manner);
        answer(platform, browser(), "looker", Map.of());
        answer(
                platform,
                browser(),
                "tester",
                Map.of(
                        LTI + "roles",
                        List.of(
                                ROLE + "membership#Learner",
                                "http://purl.imsglobal.org/vocab/lti/system/person#TestUser")),
                "c");
        String lab = answer(platform, browser(), "ana", Map.of(), "a", "b", "c");
        Waiting.until(() -> assertThat(platform.scores).endsWith("1 ana 1/9"));
        Visitor teacher = browser();
        String board =
                platform.launch(teacher, "teacher", TEACHER).header("Location").replaceFirst("\\?.*", "");
        teacher.submit(board + "/scores", "proof", teacher.csrfTokenOn(board), "score", "first-try");
        Waiting.until(() -> assertThat(waiting(teacher, lab)).contains("No score is waiting"));
        assertThat(platform.scores).endsWith("1 ana 0/9").allMatch(it -> it.contains("ana"));
        assertThat(platform.calls)
                .containsOnlyOnce("/token")
                .filteredOn(it -> it.endsWith("/scores"))
                .hasSameSizeAs(platform.scores);
    }

    @Test
    void listsAreReadToTheirLastPageAndAnItemIsChosenByItsLink() throws IOException {
        connect(Manner.MOODLE);
        Map<String, Object> grades = Map.of(
                "lineitems",
                platform.root + "/items?type_id=4",
                "scope",
                List.of(SPEC + "lti-ags/scope/lineitem.readonly"));
        String lab = answer(
                platform,
                browser(),
                "ana",
                Map.of(
                        GRADES,
                        grades,
                        LTI + "resource_link",
                        Map.of("id", "link-2"),
                        SPEC + "lti-nrps/claim/namesroleservice",
                        Map.of("context_memberships_url", platform.root + "/members")),
                "c");
        answer(platform, browser(), "bo", Map.of(GRADES, grades, LTI + "resource_link", Map.of("id", "link-3")), "c");
        answer(platform, browser(), "unpublished", Map.of(), "c");
        Waiting.until(() -> assertThat(waiting(owner, lab))
                .contains("has no grade in the platform", "Name of bo", "may not be published")
                .doesNotContain("Name of ana"));
        assertThat(platform.scores).containsExactly("2 ana 1/9");
        assertThat(owner.get("/classes/" + lab.split("/", -1)[2] + "/students").text())
                .doesNotContain("Name of teacher", "Name of gone", "@example.edu");
    }

    @Test
    void theRosterComesFromThePlatform() throws IOException {
        connect(Manner.CANVAS);
        Map<String, Object> claims = new HashMap<>(TEACHER);
        claims.put(
                SPEC + "lti-nrps/claim/namesroleservice",
                Map.of("context_memberships_url", platform.root + "/members"));
        String grades =
                platform.launch(browser(), "teacher", claims).header("Location").replaceFirst("\\?.*", "/grades.csv");
        Waiting.until(() -> assertThat(owner.get(grades).csv()).hasSize(2));
        answer(platform, browser(), "bo", Map.of(), "c");
        assertThat(owner.get(grades).csv())
                .map(row -> row.get(0) + " " + row.get("final"))
                .containsExactly("Name of ana 0", "Name of bo 1");
    }

    @ParameterizedTest
    @CsvSource({"503, fault", "429, status 429", "403, status 403", "302, status 302"})
    void aScoreWaitsWhileThePlatformRefusesAndNoRedirectIsFollowed(int status, String cause) throws IOException {
        connect(Manner.CANVAS);
        platform.fault = status;
        String lab = answer(platform, browser(), "ana", Map.of(), "c");
        Waiting.until(() -> assertThat(waiting(owner, lab)).contains(cause, "Student 1"));
        platform.fault = 0;
        Waiting.until(() -> assertThat(platform.scores).containsExactly("1 ana 1/9"));
        assertThat(platform.calls).doesNotContain("/redirected");
    }

    @Test
    void noOtherHostIsCalled() throws IOException {
        connect(Manner.MOODLE);
        try (var other = new MockPlatform(Manner.MOODLE)) {
            String lab = answer(
                    platform, browser(), "ana", Map.of(GRADES, Map.of("lineitem", other.root + "/items/1")), "c");
            Waiting.until(() -> assertThat(waiting(owner, lab)).contains("not one of its hosts"));
            assertThat(other.calls).isEmpty();
        }
    }
}
