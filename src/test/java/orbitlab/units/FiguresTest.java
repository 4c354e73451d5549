package orbitlab.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({
        "1.005, 3, 1.01",
        "-2.5, 1, −3",
        "9.9996, 4, 10.00",
        "1000, 2, 1000",
        "0.00099999, 3, 0.00100",
        "1.5, 4, 1.500",
        "123456789, 3, 1.23×10⁸"
    })
    void aTieRoundsAwayFromZeroAsItIsWritten(double value, int figures, String expected) {
        assertThat(Figures.exactly(value, figures)).isEqualTo(expected);
    }

    @Test
    void roundingAgreesWithDecimalArithmeticNextToTiesAndPowersOfTen() {
        var random = new Random(1);
        for (int i = 0; i < 30_000; i++) {
            int figures = 1 + random.nextInt(Figures.MOST);
            String digits = Long.toString(random.nextLong((long) 1e17, (long) 1e18));
            String start = switch (i % 4) {
                case 0 -> digits.substring(0, figures) + "5";
                case 1 -> "9".repeat(1 + random.nextInt(17));
                case 2 -> "1";
                default -> digits;
            };
            double near =
                    Double.parseDouble((random.nextBoolean() ? "-." : ".") + start + "e" + random.nextInt(-30, 30));
            double value = near + random.nextInt(-2, 3) * Math.ulp(near);
            BigDecimal expected = BigDecimal.valueOf(value).round(new MathContext(figures, RoundingMode.HALF_UP));
            assertThat(new BigDecimal(Figures.typed(value, figures)))
                    .as("%s to %d", value, figures)
                    .isEqualByComparingTo(expected);
        }
    }
}
