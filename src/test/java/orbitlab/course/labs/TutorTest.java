package orbitlab.course.labs;

import static orbitlab.TestSite.site;
import static orbitlab.course.labs.MarkingTest.mark;
import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips that no lab lists. Each number is the slip worked out on a calculator. */
class TutorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hohmann | time=32582 | doubled | you used 2a, where the formula needs a
            hohmann | dv1=4.528 | root | a square root was left out
            hohmann | dv1=1.96 | rounding | √1.6 = 1.26491 is rounded to 1.26 before subtracting
            hohmann | dv1=9.545 | own | the speed after the burn
            hohmann | dv1=17.09 | sign | You added 1
            hohmann | dv1=1.387 | other-question | question 5
            hohmann | dv2=1.4 | rounding | too few
            geo-intercept | vt1=1.639 | symbol | r2 = 42 000 km, where the formula needs r1 = 7000 km
            geo-intercept | e=0.7538 | angle-mode | set to radians
            geo-intercept | dv1=6.110 | root | a square root is missing
            geo-intercept | p=11800 | trial | the trip takes
            geo-intercept | p=11797 | trial | If you calculated this number
            geo-intercept | e=0.7143 | hohmann | Hohmann transfer
            geo-intercept | vt1=9.88 | other-quantity | the whole speed
            reading-an-orbit | a=20000 | square | e was not squared
            reading-an-orbit | r1=9185 | function | you used sin, where the formula needs cos
            roundest-lowest-cheapest | eMin=2.523 | upside-down | upside down
            family-and-limits | pPar1=5794 | half-angle | was not halved
            three-points | r4=9018 | term | θ0 was left out
            deorbit | variant=12&entry=13.08 | function | you used arcsin, where the formula needs arctan
            time-of-flight | variant=7&time=8352.8 | other-quantity | the exact time, and the question asks for Simpson’s estimate
            launch-window | variant=5&c3=24.43&burn=19.07 | squared-again | C3 was squared
            launch-window | variant=5&c3=8.930 | copied | best C3 on the whole plot
            geo-intercept            | fresh=1.188                    | outward-left-out | left out the outward part
            geo-intercept            | dv1=3.220                      | parts-added    | added the two parts
            hohmann                  | fresh=0.3464                   | burns-cancel   | one burn cancel the other
            catch-a-station          | totalDv=0                      | burns-cancel   | one burn cancel the other
            reading-an-orbit         | fresh=6.214                    | circular-speed | speed of a circular orbit
            reading-an-orbit         | vr1=1.153                      | wrong-point    | direction of another point
            three-points             | r4=11000                       | wrong-point    | direction of another point
            catch-a-station          | fresh=2.09                     | own            | This one is behind you
            """)
    void theSlipIsNamed(String lab, String answers, String diagnosis, String words) {
        Element feedback = mark(lab, answers);
        assertThat(feedback.attr("data-verdict")).isEqualTo("incorrect");
        assertThat(feedback.attr("data-diagnosis")).startsWith(diagnosis);
        assertThat(Normalizer.normalize(feedback.text(), Normalizer.Form.NFKC)).contains(words);
    }

    @Test
    void theStudentsLineStandsBesideTheRightOne() {
        assertThat(mark("geo-intercept", "vt1=1.639").select(".compared dd").eachText())
                .containsExactly("√(GM·p)/r₂", "√(GM·p)/r₁");
    }

    @Test
    void twoSlipsThatFitAreBothOffered() {
        assertThat(mark("reading-an-orbit", "a=20000").text())
                .contains("More than one slip", "Or else", "farthest point");
    }

    @Test
    void aRoundTrialIsNeverAccused() {
        assertThat(mark("geo-intercept", "p=11800").text()).doesNotContain("wrong way", "If you calculated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dv1=5", "dv1=4.55", "dv1=1.975", "time=32700"})
    void aNumberNearASlipButWithOtherDigitsIsNotBlamedOnIt(String answer) {
        Element feedback = mark("hohmann", answer);
        assertThat(feedback.hasAttr("data-diagnosis")).isFalse();
        assertThat(feedback.text()).doesNotContain("figures", "round");
    }

    @Test
    void theWorkingIsCheckedUpToItsFirstWrongLine() {
        String link = "/labs/hohmann?dv1=3.333";
        assertThat(site().get(link).html().select("#dv1-working .line")).hasSize(1);
        Element working = site().get(link + "&dv1.line1=56.94&dv1.line2=7.546&dv1.line3=0.625&dv1.line4=0.79")
                .html()
                .expectFirst("#dv1-working[open]");
        assertThat(working.select(".line")).hasSize(3);
        assertThat(working.select(".line-reply").text()).contains("first line that goes wrong", "upside down");
        assertThat(site().get(link + "&dv1.line1=56.94&dv1.line2=7.546&dv1.line3=1.6&dv1.line4=1.265&dv1.line5=0.265")
                        .html()
                        .select("#dv1-working")
                        .text())
                .contains("the slip is in the last step");
        assertThat(site().get(link + "&dv1.line1=%3Cb%3E")
                        .html()
                        .select("#dv1-working .line-reply")
                        .text())
                .contains("<b>", "not a plain number");
    }

    @Test
    void aPlainQuadrantErrorGetsOneCause() {
        Element feedback = mark("geo-intercept", "sooner=a&p=11890&periapsisAngle=166.9");
        assertThat(feedback.attr("data-diagnosis")).isEqualTo("quadrant");
        assertThat(feedback.text()).doesNotContain("rounded", "Or else");
    }
}
