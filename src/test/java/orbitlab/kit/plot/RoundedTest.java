package orbitlab.kit.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundedTest {
    @ParameterizedTest
    @CsvSource({
        "1234.567, 1, 1234.6",
        "1234.567, -2, 1200",
        "-0.00123, 4, -0.0012",
        "0.5, 1, 0.5",
        "-0.004, 2, 0",
        "30, -2, 0",
        "2.0001, 3, 2",
        "100, 2, 100",
        "1.5e-30, 33, 1.5E-30",
        "3e40, 0, 3.0E40",
        "7.25, 2147483647, 7.25",
        "NaN, 2, null",
        "-Infinity, 2, null"
    })
    void aNumberHasNoMoreDigitsThanItNeeds(double value, int decimals, String expected) {
        assertThat(Json.write(Arrays.asList(Rounded.toDecimals(value, decimals)), Messages.ENGLISH))
                .isEqualTo("[" + expected + "]");
    }

    @Test
    void aBriefNumberHasFourFigures() {
        assertThat(Json.write(
                        DoubleStream.of(0, -0.00123456, 987654, 9.99999)
                                .mapToObj(Rounded::brief)
                                .toList(),
                        Messages.ENGLISH))
                .isEqualTo("[0,-0.001235,987700,10]");
    }
}
