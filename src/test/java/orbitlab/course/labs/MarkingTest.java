package orbitlab.course.labs;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import orbitlab.TestSite;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Question;
import orbitlab.platform.content.Content;
import orbitlab.platform.web.Query;
import orbitlab.testing.Pages;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Marking, through the page. The values were found with mpmath, by quadrature of (20) and root finding on it; those of the "fresh" problems by other formulas than the labs' own, such as vis-viva. */
class MarkingTest {
    /** The feedback on the last of some answers, which are given as in a link but not encoded. */
    static Element mark(String lab, String answers) {
        Query query = Query.EMPTY;
        String last = "";
        for (String pair : answers.split("&", -1)) {
            last = pair.substring(0, pair.indexOf('='));
            query = query.with(last, pair.substring(last.length() + 1));
        }
        TestSite.Answer page = site().get(query.on("/labs/" + lab));
        assertThat(page.status()).isEqualTo(200);
        return page.html().expectFirst("[data-question=" + last + "]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            geo-intercept | p=11893
            geo-intercept | p=11 893 km
            geo-intercept | p=11,893
            geo-intercept | p=11.893,4
            geo-intercept | p=1.1893×10^7 m
            geo-intercept | p=1.699 r1
            geo-intercept | p=p = 11890 km
            geo-intercept | e=0,717
            geo-intercept | e=.7173
            geo-intercept | periapsisAngle=347.0
            geo-intercept | periapsisAngle=−12.9°
            geo-intercept | periapsisAngle=707.05
            geo-intercept | periapsisAngle=6.057 rad
            geo-intercept | dv1=2,472
            geo-intercept | dv1=2472 m/s
            geo-intercept | dv1=2,472 m/s
            geo-intercept | dv1=0.3276 vc
            geo-intercept | sooner=A
            geo-intercept | p=11915&periapsisAngle=-11.84
            reading-an-orbit | r1=9546
            reading-an-orbit | vt1=7.245
            reading-an-orbit | vr1=1.766
            family-and-limits | pPar1=4403
            family-and-limits | pPar2=15245
            family-and-limits | longWay=15245
            roundest-lowest-cheapest | eMin=0.3963
            hohmann | dv1=1.999
            hohmann | dv2=1.387
            hohmann | time=3 h 12 min
            hohmann | time=3:12:00
            geo-intercept | periapsisAngle=347°3'
            time-of-flight | time=4754
            deorbit | p=5808
            deorbit | dv1=1.102
            mars-budget | p=1.299
            mars-budget | dv1=4.814
            three-points | p=10761
            three-points | r4=8132
            short-arcs | sigmaV=15.71
            launch-window | hohmannTime=258.9
            reading-an-orbit | fresh=7.7364
            family-and-limits | fresh=18965
            roundest-lowest-cheapest | fresh=13840
            hohmann | fresh=2.6022
            time-of-flight | fresh=2229.7
            geo-intercept | fresh=1.5684
            deorbit | fresh=-0.90048
            mars-budget | fresh=4.5645
            three-points | fresh=0.30295
            short-arcs | fresh=610.94
            launch-window | fresh=78.661
            """)
    void rightAnswersPassInAnySpelling(String lab, String answers) {
        assertThat(mark(lab, answers).attr("data-verdict")).isEqualTo("correct");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            geo-intercept | periapsisAngle=167.05 | wrong quadrant
            geo-intercept | periapsisAngle=-0.2260 | angle mode
            geo-intercept | periapsisAngle=12.95 | counted the wrong way round
            geo-intercept | e=7.584 | angle mode
            geo-intercept | vt1=110.7 | altitude in place of a radius
            geo-intercept | p=21582 | taking a radius for an altitude
            geo-intercept | p=24497 | semi-major axis a
            geo-intercept | vt1=14.12 | semi-major axis a
            geo-intercept | p=11797 | wrong way round, through 195°
            geo-intercept | dv1=2.334 | subtracted the speeds
            geo-intercept | dv1=2472 | right in m/s
            geo-intercept | dv1=2.472 m/s | right in km/s
            geo-intercept | p=1.699 | right in r₁
            geo-intercept | dv1=78.17 | factor of 31.6
            geo-intercept | dv1=2.49 | close, but not within 0.5%
            geo-intercept | dv1=5 | That is not it.
            roundest-lowest-cheapest | dvLowest=3.2516 | it is a different quantity
            geo-intercept | p=12500 | takes 178.04
            geo-intercept | p=9000 | infinity
            geo-intercept | p=12500&periapsisAngle=15.54 | follows correctly from your answer to question 2.
            geo-intercept | p=12500&e=0.8155 | follows correctly from your answer to question 2.
            geo-intercept | p=12500&vt1=10.08&dv1=2.822 | follows correctly from your answers to questions 2, 5.
            geo-intercept | p=12500&periapsisAngle=195.54 | wrong quadrant
            geo-intercept | periapsisAngle=167.05&e=-0.7173 | follows correctly from your answer to question 3.
            geo-intercept | sooner=b | narrower orbit
            geo-intercept | sooner=c | only one direction
            family-and-limits | pPar1=15245 | other parabola
            deorbit | r1=600 | too small by the radius of Earth
            deorbit | dvt1=0.663 | the sign is not
            hohmann | dv2=3.386 | both burns together
            short-arcs | sigmaV=942.8 | factor of 60
            geo-intercept | p=12500 | less than the 300
            geo-intercept | p=11500 | more than the 300
            hohmann | time=192 | right in min
            """)
    void wrongAnswersAreDiagnosed(String lab, String answers, String words) {
        Element feedback = mark(lab, answers);
        assertThat(feedback.attr("data-verdict")).isEqualTo("incorrect");
        assertThat(feedback.text()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"p=twelve", "p=5 km/s", "p=1e999", "p=<b>x</b>", "p=1/0", "sooner=z", "p==", "e=1..2"})
    void unreadableIsNotIncorrect(String answers) {
        Element feedback = mark("geo-intercept", answers);
        assertThat(feedback.attr("data-verdict")).isEqualTo("unreadable");
        assertThat(feedback.select("b")).hasSize(1);
    }

    @Test
    void anAngleThatIsNotADirectionDoesNotWrap() {
        assertThat(mark("launch-window", "phaseAngle=404.3").attr("data-verdict"))
                .isEqualTo("correct");
        String entry = TestSite.labs(new Content())
                .find("deorbit")
                .orElseThrow()
                .variant(0)
                .key()
                .get(6)
                .plain();
        assertThat(mark("deorbit", "entry=" + entry).attr("data-verdict")).isEqualTo("correct");
        assertThat(mark("deorbit", "entry=" + (Double.parseDouble(entry) + 360)).attr("data-diagnosis"))
                .isEqualTo("whole-turn");
    }

    @Test
    void oddAnswersNeverBreakAPage() {
        var random = new Random(3);
        List<String> odd = List.of("0", "-1", "1e300", "1e-300", "-1e21", "180", "360", "1", "6378", "b", "7,000", "π");
        for (Lab lab : TestSite.labs(new Content()).all()) {
            for (int trial = 0; trial < 12; trial++) {
                Query query = Query.EMPTY.with("variant", Integer.toString(random.nextInt(1_000_000)));
                for (Question question : lab.questions()) {
                    query = query.with(
                            question.name(),
                            random.nextBoolean()
                                    ? odd.get(random.nextInt(odd.size()))
                                    : Double.toString(Pages.decades(random, -3, 6)));
                }
                String address = query.with("summary", trial == 0 ? "yes" : "").on(lab.path());
                TestSite.Answer page = site().get(address);
                assertThat(page.status()).as(address).isEqualTo(200);
                assertThat(page.text()).as(address).doesNotContain("NaN", "Infinity");
                assertThat(page.html().select("[data-verdict]")).as(address).hasSize(lab.questionCount());
            }
        }
    }
}
