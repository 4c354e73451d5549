package orbitlab.course.equations;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.formula.Formula;
import orbitlab.kit.walkthrough.MathProse;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EquationsTest {
    /** The orbit of the paper's §3.3 with p = 60/49 r₁, at θ = 40°, from its elements alone. Lengths are in r₁, and GM is 1. */
    private static Map<String, Double> example() {
        double p = 60.0 / 49;
        double e = 2.0 / 7;
        double twist = -Math.acos(11.0 / 14);
        DoubleUnaryOperator radius = degrees -> p / (1 + e * Math.cos(Math.toRadians(degrees) - twist));
        double r = radius.applyAsDouble(40);
        double rate = (radius.applyAsDouble(40.001) - radius.applyAsDouble(39.999)) / Math.toRadians(0.002);
        double h = Math.sqrt(p);
        double cr = h * (radius.applyAsDouble(0.001) - radius.applyAsDouble(-0.001)) / Math.toRadians(0.002);
        Map<String, Double> values = new HashMap<>();
        values.putAll(Map.of(
                "GM",
                1.0,
                "v_C",
                1.0,
                "r₁",
                1.0,
                "r₂",
                5.0 / 3,
                "Δθ",
                120.0,
                "d",
                7.0 / 3,
                "p",
                p,
                "e",
                e,
                "θ₀",
                Math.toDegrees(twist),
                "θ",
                40.0));
        values.putAll(Map.of(
                "r",
                r,
                "h",
                h,
                "a",
                4.0 / 3,
                "ε",
                -3.0 / 8,
                "v_θ",
                h / r,
                "v_r",
                rate * h / r / r,
                "c_θ",
                h,
                "c_r",
                cr,
                "ω",
                h / r / r,
                "T",
                2 * Math.PI * Math.pow(4.0 / 3, 1.5)));
        values.putAll(Map.of(
                "Δv_θ",
                h - 1,
                "Δv_r",
                cr,
                "Δv",
                Math.hypot(h - 1, cr),
                "θ₂",
                120.0,
                "θ₃",
                250.0,
                "r₃",
                radius.applyAsDouble(250),
                "p_par,1",
                0.6317,
                "p_par,2",
                1.8173));
        values.putAll(Map.of("e_x", e * Math.cos(twist), "e_y", e * Math.sin(twist)));
        values.putAll(Map.of("x_f", 20.0, "y_f", 4.0, "t_f", 2.0, "v_x", 10.0, "v_y", 12.0, "g", 10.0));
        return values;
    }

    static IntStream withoutTheIntegral() {
        return IntStream.rangeClosed(1, 22).filter(number -> number != 20);
    }

    @ParameterizedTest
    @MethodSource("withoutTheIntegral")
    void everyPrintedEquationIsTrue(int number) {
        Map<String, Double> values = example();
        if (number == 16) {
            values.putAll(Map.of("p", 15.0 / 14, "a", 5.0 / 4));
        }
        for (String statement : Message.of("equations." + number + ".formulas")
                .in(Messages.ENGLISH)
                .substring(1)
                .split(";", -1)) {
            List<Double> sides = Stream.of(statement.split("=", -1))
                    .map(side -> Formula.parse(side).evaluate(values::get))
                    .toList();
            assertThat(sides)
                    .hasSizeGreaterThan(1)
                    .allSatisfy(side ->
                            assertThat(side).as(statement).isCloseTo(sides.get(0), within(number == 14 ? 1e-4 : 1e-8)));
        }
    }

    @Test
    void everyEquationHasAMeaningAndEverySymbolADrawing() {
        Document page = site().get("/equations").html();
        assertThat(page.select(".entry:has(> p):has(> .equation):has(> .why)")).hasSize(22);
        String listed =
                String.join(", ", page.select(".symbols li:has(svg path) h3 i").eachText());
        assertThat(listed.split(", ", -1))
                .containsAll(example().keySet().stream()
                        .map(symbol -> symbol.replace("_", ""))
                        .toList());
    }

    @Test
    void everyDerivationCanBeWritten() throws IOException {
        var names = new Properties();
        names.load(new StringReader(Files.readString(Path.of("templates/kit/why/messages.properties"))));
        assertThat(names.stringPropertyNames())
                .hasSizeGreaterThan(50)
                .allSatisfy(name -> assertThat(MathProse.derivation(name, Messages.ENGLISH))
                        .contains("<p>")
                        .doesNotContain("$", "\\\n"));
    }

    @Test
    void theSquareOfGmHasItsBracket() {
        assertThat(site().get("/equations").html().expectFirst("#eq-5").text())
                .contains("(GM)²")
                .doesNotContain("GM²");
    }
}
