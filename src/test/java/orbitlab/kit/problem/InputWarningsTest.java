package orbitlab.kit.problem;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputWarningsTest {
    /** The values are the paper's §6.1, Curtis's example 5.2, and a circle's own radius. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /explore?r1=7000&r2=42000&angle=165&time=300 | bare-time | 11 893 km
            /explore?r1=7000&r2=42000&angle=165&time=5h&mu=3.986e14 | bare-gm | 11 893 km
            /explore?r1=7000&r2=42000&angle=165&time=5h&mu=3.986x10%5E14 | bare-gm | 11 893 km
            /vectors?r1=5000,10000,2100&r2=-14600,2500,7000&time=60 | bare-time | 16 244 km
            /launch-velocity?body=sun&r1=149597870.7&ct=1 | bare-distance | 1.000 AU
            """)
    void theFirstWarningOffersTheUnitThatWasMeant(String address, String code, String p) {
        Element notice = site().get(address).html().expectFirst(".notice");
        assertThat(notice.attr("data-code")).isEqualTo(code);
        assertThat(site().get(notice.expectFirst("a").attr("href")).result("p")).isEqualTo(p);
    }

    @Test
    void vectorsInKmRoundTheSunAreOfferedTheirUnitEvenThoughTheTimeIsRefused() {
        String address = "/vectors?body=sun&r1=149600000,0,0&r2=0,227900000,1000000&time=200";
        for (int field = 1; field <= 2; field++) {
            address = site().get(address)
                    .html()
                    .expectFirst("[data-code=bare-distance] a")
                    .attr("href");
        }
        assertThat(site().get(address).status()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/explore?r1=7000&r2=42000&angle=165&time=300s",
                "/explore?r1=7000&r2=42000&angle=165&time=18000",
                "/explore?body=sun&r1=5000au&r2=1.5e8km&angle=90",
                "/explore?body=canonical&mu=1e13&r1=1&r2=2&angle=90&time=1e-9",
                "/explore?body=sun&r1=5000ua&r2=2r1&angle=90",
                "/vectors?body=sun&r1=3000,0,0+au&r2=0,4000,0+au&time=9e4yr",
                "/vectors?body=sun"
            })
    void whatWasMeantIsNotDoubted(String address) {
        assertThat(site().get(address).html().select("[data-code^=bare-], [data-code=beyond-newton], .problem"))
                .isEmpty();
    }

    @Test
    void aSpeedNearThatOfLightIsFlagged() {
        assertThat(site().get("/explore?r1=9000&r2=15000&angle=20&time=0.001s")
                        .html()
                        .select("[data-code=beyond-newton]"))
                .hasSize(1);
    }
}
