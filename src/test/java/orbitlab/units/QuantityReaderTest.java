package orbitlab.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityReaderTest {
    /** r₁ = 4 km, v_C = 5 km/s and T_C = 1.6π s. */
    private static final Units UNITS = Units.METRIC.startingAt(100, 4);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                ".823|NUMBER|0.823",
                "+5|NUMBER|5",
                "5.|NUMBER|5",
                "1e4|LENGTH|10000",
                "1E+4 KM|LENGTH|10000",
                "1e 4|LENGTH|10000",
                "1.5×10^8|LENGTH|1.5e8",
                "1.5 x 10^8 km|LENGTH|1.5e8",
                "1,5·10⁸|LENGTH|1.5e8",
                "2*10^(-3)|NUMBER|0.002",
                "10^3|NUMBER|1000",
                "1.5×10⁻³|NUMBER|0.0015",
                "5/3|NUMBER|1.6666666666666667",
                "2π/3|ANGLE|120",
                "2pi/3|ANGLE|120",
                "2*PI/3 rad|ANGLE|120",
                "−12.9°|ANGLE|-12.9",
                "120º|ANGLE|120",
                "1 rad|ANGLE|57.29577951308232",
                "90 Degrees|ANGLE|90",
                "42 000|LENGTH|42000",
                "42\u00a0000|LENGTH|42000",
                "42\u202f000 km|LENGTH|42000",
                "42\u2009000,5|LENGTH|42000.5",
                "42'000|LENGTH|42000",
                "1,234,567|LENGTH|1234567",
                "1.234.567|LENGTH|1234567",
                "42,000.5|LENGTH|42000.5",
                "42.000,5|LENGTH|42000.5",
                "42.000|LENGTH|42",
                "0,717|NUMBER|0.717",
                "1,52 AU|LENGTH|227388763.464",
                "1234,567|NUMBER|1234.567",
                "500m|LENGTH|0.5",
                "100 miles|LENGTH|160.9344",
                "2 kilometres|LENGTH|2",
                "300min|TIME|18000",
                "5 h 30 min|TIME|19800",
                "5h30m|TIME|19800",
                "4:37:06|TIME|16626",
                "336°18'|ANGLE|336.3",
                "−0° 30′ 36″|ANGLE|-0.51",
                "1 day, 2 hours and 3 s|TIME|93603",
                "2 d|TIME|172800",
                "1 yr|TIME|31557600",
                "800 m/s|SPEED|0.8",
                "2 km s⁻¹|SPEED|2",
                "3 kilometers per second|SPEED|3",
                "1.3128 r1|LENGTH|5.2512",
                "5/3 r₁|LENGTH|6.666666666666667",
                "2 T_C|TIME|10.053096491487338",
                "0.1563 vc|SPEED|0.7815",
                "3.986e14 m^3/s^2|GM|398600",
                "398600 km³/s²|GM|398600",
                "7000 km (4350 mi)|LENGTH|7000",
                "2π(50 km)|LENGTH|314.1592653589793",
                "2 PI (50 km)|LENGTH|314.1592653589793",
                "20 SIN(30°)|LENGTH|10",
                "14*Cos(60°)|LENGTH|7",
                "2πsin(30°)|NUMBER|3.141592653589793",
                "１２０|ANGLE|120",
                "\u200e7000|LENGTH|7000"
            })
    void reads(String text, Dimension dimension, double expected) {
        Reading reading = QuantityReader.read(text, dimension, UNITS);
        assertThat(reading.value()).isCloseTo(expected, withinPercentage(1e-12));
        assertThat(reading.otherValue()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "' '|LENGTH|MISSING",
                "abc|LENGTH|NOT_A_NUMBER",
                "NaN|LENGTH|NOT_A_NUMBER",
                "Infinity|LENGTH|INFINITE",
                "∞|TIME|INFINITE",
                "1e999|LENGTH|INFINITE",
                "1/0|NUMBER|INFINITE",
                "0/0|NUMBER|NOT_A_NUMBER",
                "1.2.3|NUMBER|NOT_A_NUMBER",
                "12 34|NUMBER|NOT_A_NUMBER",
                "1,23,4|NUMBER|NOT_A_NUMBER",
                "1½|NUMBER|NOT_A_NUMBER",
                "--5|NUMBER|NOT_A_NUMBER",
                "5 furlongs|LENGTH|UNKNOWN_UNIT",
                "0x10|NUMBER|UNKNOWN_UNIT",
                "5 min|LENGTH|WRONG_UNIT",
                "300 km|TIME|WRONG_UNIT",
                "4:37|TIME|NOT_A_NUMBER",
                "4:61:00|TIME|NOT_A_NUMBER",
                "5 h 75|TIME|NOT_A_NUMBER",
                "30 min 5 h|TIME|NOT_A_NUMBER",
                "2 r1|LENGTH|NO_SCALE",
                "5d|LENGTH|WRONG_UNIT"
            })
    void refuses(String text, Dimension dimension, Unreadable.Reason reason) {
        assertThatExceptionOfType(Unreadable.class)
                .isThrownBy(() -> QuantityReader.read(text, dimension, Units.METRIC))
                .extracting(Unreadable::reason)
                .isEqualTo(reason);
    }

    @Test
    void aCommaBeforeThreeDigitsReadsTwoWays() {
        Reading reading = QuantityReader.read("42,000 km", Dimension.LENGTH, UNITS);
        assertThat(reading.value()).isEqualTo(42_000);
        assertThat(reading.otherValue()).hasValue(42);
    }

    @Test
    void piIsExactlyHalfATurn() {
        assertThat(QuantityReader.read("π", Dimension.ANGLE, UNITS).value()).isEqualTo(180);
        assertThat(QuantityReader.read("2pi", Dimension.ANGLE, UNITS).value()).isEqualTo(360);
    }

    @Test
    void bareNumbersRoundTheSunAreInAuAndDays() {
        assertThat(QuantityReader.read("1", Dimension.LENGTH, Units.SOLAR).value())
                .isEqualTo(149_597_870.7);
        assertThat(QuantityReader.read("2", Dimension.TIME, Units.SOLAR).value())
                .isEqualTo(172_800);
    }

    @ParameterizedTest
    @CsvSource({
        "11893.37,11 893",
        "9000,9000",
        "0.717293,0.7173",
        "300,300.0",
        "-2.47181,−2.472",
        "384400.4,384 400",
        "1.496e8,1.496×10⁸",
        "3e-7,3.000×10⁻⁷",
        "0,0",
        "9999.7,9999.7"
    })
    void writesResultsThatReadBack(double value, String expected) {
        assertThat(Figures.result(value).replace(Figures.SPACE, " ")).isEqualTo(expected);
        assertThat(QuantityReader.read(Figures.result(value), Dimension.NUMBER, UNITS)
                        .value())
                .isCloseTo(value, withinPercentage(0.05));
    }

    @Test
    void neverRoundsOntoALandmark() {
        assertThat(Units.eccentricity(0.9999987)).isEqualTo("0.9999987");
        assertThat(Units.direction(359.9972)).isEqualTo("359.9972°");
        assertThat(Units.sweep(179.9999999)).isEqualTo("179.9999999°");
    }
}
