package orbitlab.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import orbitlab.kit.walkthrough.Statement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource({
        "10^-3, 0.001",
        "2*-3, -6",
        "3.986e5, 398600",
        ".5*r, 4",
        "6.674E-11*1e+11, 6.674",
        "8/-r, -1",
        "1 - -r, 9",
        "+r, 8",
        "5., 5",
        "-2^2, -4",
        "2^-1*r, 4",
        "2^-1^2, 0.5",
        "r/-2*2, -8",
        "sin(.3e2°), 0.5",
        "2*e, 0.5"
    })
    void readsNumbersAndSignsAsACalculatorDoes(String text, double value) {
        assertThat(Formula.parse(text).evaluate(name -> name.equals("r") ? 8 : 0.25))
                .isCloseTo(value, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "2e", "1.2.3", "2*", "2^", "1e999", "2*--3", "٣"})
    void refusesWhatIsNoFormula(String text) {
        assertThatThrownBy(() -> Formula.parse(text)).isExactlyInstanceOf(FormulaError.class);
    }

    @ParameterizedTest
    @CsvSource({"6.674e-11*M, x = (6.674×10⁻¹¹)·M", ".5*r, x = 0.5·r", "2*-r, x = 2·(−r)", "10^-3, x = 10^(−3)"})
    void printsThemPlainly(String text, String plain) {
        assertThat(new Statement(Formula.parse("x"), Formula.parse(text), 0).plain())
                .isEqualTo(plain);
    }
}
