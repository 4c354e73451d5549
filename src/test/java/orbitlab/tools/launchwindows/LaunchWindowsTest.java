package orbitlab.tools.launchwindows;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.TestSite;
import orbitlab.kit.plot.Point;
import orbitlab.mechanics.OrbiterPair;
import orbitlab.mechanics.Planet;
import orbitlab.mechanics.Voyage;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Query;
import orbitlab.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaunchWindowsTest {
    @Test
    void meetsThePublishedTrips() {
        for (var row : Reference.rows("mars.csv")) {
            JsonNode answer = site().get("/api/launch?from=Earth&to=MARS&depart=" + row.get("depart") + "&arrive="
                            + row.get("arrive"))
                    .json();
            for (String name : row.get("arrivalSpeed").isEmpty() ? List.of("c3") : List.of("c3", "arrivalSpeed")) {
                assertThat(answer.get(name).asDouble()).isCloseTo(Reference.number(row, name), withinPercentage(0.2));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2019-01-01, 2020-07", "2026-09-01, 2026-1", "2026-12-18, 2028-1"})
    void withNoDatesTheNextWindowIsShown(LocalDate today, String month) {
        Form form = Plan.form(Query.EMPTY);
        assertThat(Plan.read(form, Plan.ROUGH_SIZE, today).trip(form).depart().toString())
                .startsWith(month);
    }

    @Test
    void everyPairHasAWindowThatPickingDoesNotMove() {
        LocalDate today = LocalDate.of(2027, 3, 1);
        for (Planet from : Planet.values()) {
            for (Planet to : Planet.values()) {
                if (from != to) {
                    Query query = Query.parse("from=" + from + "&to=" + to);
                    Form form = Plan.form(query);
                    Plan plan = Plan.read(form, Plan.ROUGH_SIZE, today);
                    Trip best = plan.trip(form);
                    assertThat(TripFigure.of(best).json(Messages.ENGLISH)).doesNotContain("NaN");
                    Query corners = plan.window().fixedIn(Query.EMPTY);
                    for (String end : List.of("From", "To")) {
                        Query picked = query.with("depart", corners.get("depart" + end))
                                .with("arrive", corners.get("arrive" + end));
                        assertThat(Plan.read(Plan.form(picked), Plan.ROUGH_SIZE, today)
                                        .window())
                                .isEqualTo(plan.window());
                    }
                }
            }
        }
    }

    @Test
    void theBestDatesAreThoseOfASearchOfEveryDay() {
        var window = Window.near(new OrbiterPair(Planet.EARTH, Planet.MARS), (double)
                LocalDate.of(2020, 7, 1).toEpochDay());
        List<Planet.Place> ends = Stream.iterate(window.arrivals().first(), window.arrivals()::holds, day -> day + 1)
                .map(day -> Planet.MARS.at(Dates.start(day)))
                .toList();
        double least = Double.MAX_VALUE;
        for (long day = window.departures().first(); window.departures().holds(day); day++) {
            Planet.Place start = Planet.EARTH.at(Dates.start(day));
            for (int j = 0; j < ends.size(); j++) {
                double time = (window.arrivals().first() + j - day) * Dates.DAY;
                least = Math.min(
                        least,
                        Voyage.between(start, ends.get(j), time).map(Voyage::c3).orElse(least));
            }
        }
        Grid grid = new Grid(window, Plan.USUAL_SIZE);
        assertThat(grid.best(Cost.C3).get(0).voyage().c3()).isEqualTo(least);
        assertThat(Porkchop.of(window, Plan.USUAL_SIZE, Cost.C3))
                .isSameAs(Porkchop.of(window, Plan.USUAL_SIZE, Cost.C3));
    }

    @Test
    void theContourOfAConeIsOneCircle() {
        double[][] cone = new double[41][41];
        Arrays.setAll(
                cone,
                i -> IntStream.range(0, 41)
                        .mapToDouble(j -> Math.hypot(i - 20.0, j - 18.0))
                        .toArray());
        assertThat(Contours.at(cone, 12.3)).singleElement().satisfies(line -> {
            assertThat(line).hasSizeGreaterThan(16).endsWith(line.get(0));
            line.forEach(at -> assertThat(at.minus(new Point(20, 18)).length()).isCloseTo(12.3, within(0.02)));
        });
    }

    @Test
    void theLinkToTheWalkthroughPosesTheSameProblem() {
        String link = site().get("/s/mars-2020").html().expectFirst("#steps").attr("href");
        JsonNode solved = site().get("/api" + link).json().at("/solutions/0/v1");
        JsonNode flown = site().get("/api/launch?depart=2020-07-30T11:50&arrive=2021-02-18T20:36:50")
                .json()
                .get("v1");
        for (int i = 0; i < 3; i++) {
            assertThat(solved.get(i).asDouble()).isCloseTo(flown.get(i).asDouble(), within(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            depart=03/04/2028                         | depart   | 3 Apr 2028 or as 4 Mar 2028
            depart=1799-12-31                         | depart   | outside the table
            arrive=2051-01-01                         | arrive   | outside the table
            depart=2027-02-29                         | depart   | not on the calendar
            depart=soon                               | depart   | cannot be read
            depart=2028-11-01&arrive=2028-11-01       | arrive   | after the departure
            depart=2050-12-31                         | depart   | No date
            to=earth                                  | to       | two different planets
            to=pluto                                  | to       | neptune
            grid=201                                  | grid     | 200
            departFrom=2030-01-01&departTo=2029-01-01 | departTo | must be later
            departFrom=2030-01-01&arriveTo=2029-01-01 | arriveTo | No arrival
            """)
    void eachFaultHasItsOwnMessage(String query, String field, String words) {
        assertThat(site().get("/api/launch?" + query).json().get("field").asText())
                .isEqualTo(field);
        TestSite.Answer page = site().get("/launch-windows?" + query);
        assertThat(page.status()).isEqualTo(400);
        assertThat(page.html().select("#" + field + "-problem").text()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "depart=1800-01-01&arrive=2050-12-31",
                "depart=1800-01-01&arrive=1800-01-01T01:00",
                "from=neptune&to=mercury&depart=2050-12-30&arrive=2050-12-31",
                "from=jupiter&to=earth&depart=1800-01-01&arrive=1800-01-02",
                "arrive=2029-09-01&cost=arrival-speed",
                "departFrom=2028-11-01&departTo=2028-11-02&arriveFrom=2029-09-01&arriveTo=2029-09-02",
                "grid=200&departFrom=1800-01-01&departTo=2050-12-31&arriveFrom=1800-01-01&arriveTo=2050-12-31"
            })
    void extremeDatesAreStillDrawn(String query) {
        TestSite.Answer page = site().get("/launch-windows?" + query);
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.text()).hasSizeLessThan(150_000);
        assertThat(page.result("c3")).containsPattern("^\\d");
    }
}
