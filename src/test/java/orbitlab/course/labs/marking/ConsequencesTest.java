package orbitlab.course.labs.marking;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import orbitlab.TestSite;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.LabFigure;
import orbitlab.course.labs.model.Question;
import orbitlab.course.labs.model.Variant;
import orbitlab.kit.consequences.Consequence;
import orbitlab.kit.page.Value;
import orbitlab.kit.plot.Figure;
import orbitlab.platform.content.Content;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Query;
import orbitlab.units.Figures;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a wrong number would do. The expected misses are from the orbit equation and vis-viva, on a calculator. */
class ConsequencesTest {
    private static final List<Lab> LABS = TestSite.labs(new Content()).all();

    private static Document page(String lab, String answers) {
        return site().get("/labs/" + lab + "?all.shown=yes&" + answers).html();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hohmann                  | dv1=1.5        | With this burn you pass about 10 000 km below point 2.
            hohmann | dvLofted=1.999 | a burn of this size, aimed in the right direction, you pass
            hohmann                  | dv1=4          | you escape
            hohmann                  | dv2=1          | You fall about 9100 km below it.
            hohmann                  | time=9000      | still about 13° short of point 2
            deorbit                  | dvt1=-2        | you hit Earth before you get to point 2
            deorbit                  | dvt1=-9        | go round the wrong way
            deorbit                  | r1=600         | too near to the centre
            reading-an-orbit         | periapsis=9500 | and the right e and θ₀, the orbit passes about 2000 km above point 2
            family-and-limits        | pPar1=6000     | is an ellipse, and not a parabola
            family-and-limits        | pPar1=15245    | a parabola, but not the one
            roundest-lowest-cheapest | aMin=13000     | two different ellipses
            roundest-lowest-cheapest | eMin=0.5       | a rounder one does too
            mars-budget              | fastestTime=90 | your budget cannot pay for
            launch-window            | phaseAngle=70  | Mars has already passed the meeting place
            catch-a-station          | flight=9000    | about 26° past the meeting place
            catch-a-station          | totalDv=0      | about 60° behind the target
            """)
    void aWrongNumberIsFlownAndSaid(String lab, String answer, String words) {
        Document page = page(lab, answer);
        assertThat(page.expectFirst("[data-consequence] .consequence").text()).contains(words);
        assertThat(page.select("#plot .legend, .flown .legend").eachText()).hasSize(2);
        assertThat(page.expectFirst("#plot script").data())
                .isNotEqualTo(page(lab, "").expectFirst("#plot script").data());
    }

    @Test
    void twoInThreeNumericQuestionsHaveOneAndItNeverTellsTheAnswer() {
        var random = new Random(1);
        int asked = 0;
        int flown = 0;
        for (Lab lab : LABS) {
            for (int round = 0; round < 12; round++) {
                Variant variant = lab.variant(random.nextInt(500));
                for (Question question : numeric(lab)) {
                    Value right = variant.target(question).value();
                    double typed = Figures.round(
                            right.unit().count(right.quantity())
                                    * (1 + (round % 2 - 0.5) * random.nextDouble(0.05, 1.2)),
                            4);
                    Optional<FlownAnswer> answer = FlownAnswer.of(
                            variant, question, Query.EMPTY.with(question.name(), Figures.typed(typed, 4)));
                    asked++;
                    flown += answer.filter(it -> it.consequence().isDrawn()).isPresent() ? 1 : 0;
                    double wanted = Math.abs(right.unit().count(right.quantity()));
                    String sentence =
                            answer.map(it -> it.sentence().in(Messages.ENGLISH)).orElse("");
                    assertThat(RepliesKeepSecretsTest.quantities(sentence.replaceAll("point \\d", ""), right.unit()))
                            .as("%s %s=%s: %s", variant.address(), question.name(), typed, sentence)
                            .allSatisfy(printed -> assertThat(List.of(
                                            printed, Math.abs(typed) + printed, Math.abs(Math.abs(typed) - printed)))
                                    .noneMatch(it -> Math.abs(it / wanted - 1) < 1e-3
                                            && Math.abs(Math.abs(typed) / wanted - 1) > 0.02));
                }
            }
        }
        System.out.printf("Wrong answers that are flown: %d of %d%n", flown, asked);
        assertThat(3 * flown).isGreaterThan(2 * asked);
    }

    @Test
    void anyNumberGetsASensibleSentenceAndAFiniteFigure() {
        for (Lab lab : LABS) {
            Variant variant = lab.variant(3);
            for (Question question : numeric(lab)) {
                Value right = variant.target(question).value();
                double count = right.unit().count(right.quantity());
                for (double typed : List.of(
                        0.0,
                        1e-300,
                        1e20,
                        -1e20,
                        1.0,
                        -count,
                        count / 99,
                        count / 9,
                        2 * count,
                        9 * count,
                        99 * count)) {
                    FlownAnswer.of(variant, question, Query.EMPTY.with(question.name(), Figures.typed(typed, 6)))
                            .ifPresent(flown -> {
                                Figure figure = LabFigure.of(
                                        variant,
                                        it -> false,
                                        question,
                                        Optional.of(flown.consequence()).filter(Consequence::isDrawn),
                                        flown.sentence());
                                assertThat(flown.sentence().in(Messages.ENGLISH) + figure.json(Messages.ENGLISH))
                                        .as("%s %s=%s", lab.name(), question.name(), typed)
                                        .doesNotContain("NaN", "Infinity", "∞");
                            });
                }
            }
        }
        Document absurd = page("hohmann", "dv1=1e9&time=-5&p=0");
        assertThat(absurd.select(".consequence").text()).contains("far too large", "is negative", "is zero");
        assertThat(absurd.select("[data-consequence]")).isEmpty();
    }

    @Test
    void theClockOfAFlownAnswerTellsNoTime() {
        JsonNode flight =
                site().get("/labs/launch-window?phaseAngle=70").figure("plot").get("flight");
        assertThat(flight.at("/tracks/0/duration").asDouble()).isEqualTo(100);
        assertThat(flight.has("speedUnit")).isFalse();
    }

    @Test
    void aTeachersLabGetsItWithNoWordInItsFile(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("moon.yaml"), """
                version: 1
                kind: lab
                name: moon
                title: Moon
                teaches: Burns.
                story: Up from the Moon.
                numbers: {r1: 2000, r2: 6000, angle: 180}
                query: {body: moon}
                questions:
                  - {name: speed, stage: calculate, ask: How fast?, unit: km/s, answer: sqrt(GM*p)/r1}
                """);
        Variant variant = TestSite.labs(new Content().addFolder(folder))
                .find("moon")
                .orElseThrow()
                .variant(0);
        // At 1.8 km/s, p = 2643.4 km and e = 0.32169, so the far end is 3897 km from the centre.
        assertThat(FlownAnswer.of(variant, variant.lab().questions().get(0), Query.parse("speed=1.8"))
                        .orElseThrow()
                        .sentence()
                        .in(Messages.ENGLISH))
                .isEqualTo("With this speed you pass about 2100\u00a0km below point 2.");
    }

    @Test
    void everyProblemOfOnesOwnHasItsOwnFigureAndKeepsItsFormula() {
        for (Lab lab : LABS) {
            Variant variant = lab.variant(0);
            Value right = variant.target(lab.question("fresh").orElseThrow()).value();
            for (double slip : List.of(0.5, 2.0, 1 / right.quantity())) {
                Document page =
                        page(lab.name(), "fresh=" + Figures.typed(right.unit().count(right.quantity() * slip), 5));
                assertThat(page.select("#q-fresh .tex, #q-fresh .line-check"))
                        .as(lab.name())
                        .isEmpty();
                assertThat(page.expectFirst("#fresh-feedback").text()).doesNotContain("√", "·");
                assertThat(page.expectFirst("#plot figcaption").text())
                        .as(lab.name())
                        .containsIgnoringCase("question");
            }
        }
    }

    static List<Question> numeric(Lab lab) {
        return lab.questions().stream()
                .filter(it -> it.task() instanceof Question.Numeric)
                .toList();
    }
}
