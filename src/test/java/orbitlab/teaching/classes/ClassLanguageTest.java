package orbitlab.teaching.classes;

import static orbitlab.TestSite.TEACHER_KEY;
import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import orbitlab.teaching.classes.store.Secrets;
import orbitlab.testing.Visitor;
import org.junit.jupiter.api.Test;

class ClassLanguageTest {
    private final Visitor anyone = new Visitor(site().url(""));
    private final TestCourse course = new TestCourse(anyone, make("es").json("code"));

    private Visitor.Reply make(String language) {
        return anyone.bearing(TEACHER_KEY)
                .post("/api/classes", Map.of("name", "8.01", "labs", List.of("hohmann"), "language", language));
    }

    @Test
    void aClassOpensInItsLanguageUntilAStudentChangesIt() {
        String home = course.home();
        assertThat(course.device().get(home).header("Location")).isEqualTo(home + "?lang=es");
        assertThat(course.device().get(home + "?lang=es").html().select("h1").text())
                .isEqualTo("Únete a 8.01");
        Visitor ana = course.browser("Ana");
        Visitor ben = course.browser("Ben");
        ben.get(home + "?lang=en");
        assertThat(ben.get(home + "/labs/hohmann").text()).contains("A satellite is on");
        assertThat(ana.get(home + "/labs/hohmann").header("Location")).isEqualTo(home + "/labs/hohmann?lang=es");
        ben.get(home + "?lang=es");
        assertThat(ben.get(home).header("Location")).isEqualTo(home + "?lang=es");
    }

    @Test
    void itsTeacherCanChangeItAndACopyKeepsIt() {
        course.submit("/settings", "name", "8.01");
        String copy = course.submit("/copy", "copy", "8.02").header("Location").replaceAll("/classes|/labs.*", "");
        assertThat(course.device().get("/c" + copy).header("Location")).endsWith("?lang=es");
        course.submit("/settings", "name", "8.01", "language", "en");
        assertThat(course.device().get(course.home()).status()).isEqualTo(200);
        assertThat(make("klingon").json("detail")).contains("“klingon”", "en, ");
    }

    @Test
    void oneSlipIsOneWhateverLanguageItWasMadeIn() {
        for (String language : List.of("en", "es")) {
            Visitor student = course.browser("Student " + language);
            String lab = course.home() + "/labs/hohmann?lang=" + language;
            double[] radii = radii(student, lab);
            // The whole period of the transfer, and not half of it.
            double hours = 2 * Math.PI * Math.sqrt(Math.pow((radii[0] + radii[1]) / 2, 3) / 398_600.4418) / 3600;
            String typed = String.format(Locale.forLanguageTag(language), "%.3f h", hours);
            answer(student, lab, "time", typed);
        }
        assertThat(course.get("?lab=hohmann").html().text()).containsOnlyOnce("2 of 2: That is the whole period.");
        assertThat(course.get("?lab=hohmann&lang=es").html().text())
                .containsOnlyOnce("2 de 2: Ese es el período completo.");
        assertThat(course.get("/grades.csv?lang=es").text())
                .isEqualTo(course.get("/grades.csv").text());
    }

    @Test
    void aPointBetweenThousandsCostsNoTry() {
        Visitor ana = course.browser("Ana");
        String lab = course.home() + "/labs/hohmann?lang=es";
        double[] radii = radii(ana, lab);
        double p = 2 * radii[0] * radii[1] / (radii[0] + radii[1]);
        answer(ana, lab, "p", String.format(Locale.ROOT, "%.3f", p / 1000));
        assertThat(ana.get(lab).html().select("#q-p .correct")).isNotEmpty();
        assertThat(course.get("/attempts.csv").text()).contains("," + Math.round(p) + ",correct,");
    }

    private static double[] radii(Visitor student, String lab) {
        String story = student.get(lab)
                .html()
                .select("#story")
                .text()
                .replace("\u00a0", "")
                .replaceAll("(?<=\\d) (?=\\d)", "");
        return Stream.of("r₁", "r₂")
                .mapToDouble(it -> Double.parseDouble(story.replaceFirst(".*" + it + " ?= ?(\\d+).*", "$1")))
                .toArray();
    }

    private static void answer(Visitor student, String lab, String question, String typed) {
        student.submit(
                lab,
                "proof",
                student.csrfTokenOn(lab),
                "request.id",
                Secrets.make(),
                question,
                typed,
                "check",
                question);
    }

    @Test
    void aViewThatIsSentOpensInEachStudentsLanguageWithTheSameValues() {
        Visitor ben = course.browser("Ben");
        course.submit("/lecture", "action", "show", "address", "/explore?body=sun&r1=1&r2=1%2C524&angle=90&lang=es");
        assertThat(ben.get(course.home() + "?lang=en")
                        .html()
                        .expectFirst("iframe")
                        .attr("src"))
                .contains("r2=1.524", "lang=en")
                .doesNotContain("lang=es");
    }
}
