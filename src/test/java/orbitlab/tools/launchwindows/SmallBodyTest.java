package orbitlab.tools.launchwindows;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDateTime;
import orbitlab.TestSite;
import orbitlab.mechanics.Planet;
import orbitlab.testing.Pages;
import orbitlab.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallBodyTest {
    /** Eros passed Earth at 0.2086 AU on this day. */
    @Test
    void erosPassesEarthWhereItWasSeen() {
        LocalDateTime day = LocalDateTime.of(2019, 1, 15, 6, 0);
        assertThat(Unit.AU.count(SmallBody.NAMED
                        .get(0)
                        .at(day)
                        .position()
                        .minus(Planet.EARTH.at(day).position())
                        .length()))
                .isCloseTo(0.2086, within(0.001));
    }

    /** These are Standish's elements of Mars, carried to 2020. */
    @Test
    void aBodyWithTheElementsOfMarsCostsWhatMarsDoes() {
        String dates = "/api/launch?depart=2020-07-30&arrive=2021-02-18";
        JsonNode mars = site().get(dates).json();
        JsonNode own = site().get(
                        dates
                                + "&to=custom&a=1.523714&e=0.093411&i=1.847973&node=49.49772&argp=286.65252&meanAnomaly=104.0444&epoch=2021-02-18")
                .json();
        assertThat(own.get("c3").asDouble()).isCloseTo(mars.get("c3").asDouble(), within(0.01));
        assertThat(own.get("warnings").toString()).contains("two-body approximation");
        double circular = 398_600.4418 / 6578.137;
        assertThat(mars.get("parkingBurn").asDouble())
                .isCloseTo(Math.sqrt(mars.get("c3").asDouble() + 2 * circular) - Math.sqrt(circular), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "eros",
                "ceres",
                "encke",
                "custom",
                "custom&a=1.00000261&epoch=2451545",
                "custom&a=17.83&e=0.967&i=162&epoch=1986-02-05",
                "custom&a=0.6&e=0.3&epoch=2030-01-01&from=mars",
                "custom&a=900&e=0.9999&epoch=2030-01-01",
                "custom&q=1&e=1&perihelion=2061-07-28",
                "custom&q=0.001&e=9000&i=90&perihelion=1500-01-01",
                "custom&q=1000&e=1.0000000001&perihelion=2030-01-01",
                "custom&a=-2&e=1.2&meanAnomaly=-5000&epoch=2030-01-01"
            })
    void anyOrbitHasAMap(String target) {
        TestSite.Answer page = site().get("/launch-windows?grid=30&to=" + target);
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.text()).doesNotContain("NaN", "Infinity");
        assertThat(page.result("parkingBurn")).endsWith("km/s");
    }

    @Test
    void aParabolasHalfLengthOrAMissingEpochIsRefused() {
        Pages.refused("/launch-windows?to=custom&a=2&e=1&epoch=2030-01-01", 400, "a", "A parabola has no half-length");
        Pages.refused("/launch-windows?to=custom&a=2", 400, "epoch", "Give the epoch");
    }
}
