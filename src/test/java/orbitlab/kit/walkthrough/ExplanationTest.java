package orbitlab.kit.walkthrough;

import static orbitlab.TestSite.site;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.TestSite;
import orbitlab.units.Figures;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a reader who has not seen the paper needs of every walkthrough. */
class ExplanationTest {
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?");

    static Stream<String> addresses() {
        Stream<String> cases = Stream.of("angle=120", "angle=240", "angle=180", "angle=179.7")
                .flatMap(angle -> Stream.of(
                                "case=min-dv",
                                "case=min-total-dv",
                                "case=min-energy",
                                "case=min-eccentricity",
                                "case=parabola",
                                "time=2h",
                                "cr=0.1",
                                "time=20h&revs=2")
                        .map(choice -> "/explore?r1=9000&r2=15000&" + angle + "&" + choice));
        return Stream.of(
                        TestSite.paths()
                                .filter(path -> !path.equals("/catch"))
                                .filter(path -> !path.equals("/launch-windows")),
                        cases,
                        Stream.of(
                                "/s/geo-intercept",
                                "/s/earth-mars",
                                "/s/figure-3",
                                "/s/two-arcs",
                                "/s/ball",
                                "/s/made-up-asteroid",
                                "/s/three-points-opposite",
                                "/s/escape",
                                "/explore?p=9000"))
                .flatMap(it -> it);
    }

    @ParameterizedTest
    @MethodSource("addresses")
    void everyStepHasAFigureAndEveryFormulaAClosedDerivation(String address) {
        Element page = site().get(address).html();
        Elements steps = page.select(".step");
        assertThat(steps).isNotEmpty();
        Element figures = diagramsOf(page);
        for (Element step : steps) {
            Element figure =
                    figures.expectFirst("#" + step.expectFirst(".diagram").id());
            assertThat(shapes(figure)).as(step.id()).isNotEmpty();
            assertThat(figure.expectFirst("figcaption").text()).endsWith(".");
            String withoutScripts = site().get(
                            step.expectFirst(".diagram noscript img").attr("src"))
                    .text();
            assertThat(shapes(Jsoup.parse(withoutScripts))).isNotEmpty().containsAll(shapes(figure));
            for (Element equation : step.select(".words > .equation")) {
                Element next = equation.nextElementSibling();
                assertThat(next != null && next.is(".equation, details.why:not([open])"))
                        .as(equation.text())
                        .isTrue();
            }
        }
    }

    /** A number in a formula is part of the formula, or has stood with just those digits earlier on or beside it. */
    @ParameterizedTest
    @MethodSource("addresses")
    void theNumbersThatAreUsedAreTheNumbersThatWereAnnounced(String address) {
        Document page = site().get(address).html();
        page.select(".diagram, .why").remove();
        Set<Double> known = new HashSet<>(Set.of(10.0));
        page.select("#controls input").forEach(input -> known.addAll(numbers(input.val())));
        for (Element part : page.select(".step .words > *")) {
            List<Double> used = numbers(part.select(".substituted").text());
            part.select(".substituted").remove();
            known.addAll(numbers(part.text()));
            assertThat(used.stream().filter(number -> Figures.round(number, 4) != number))
                    .as(part.text())
                    .isSubsetOf(known);
        }
    }

    private static List<Double> numbers(String text) {
        return NUMBER.matcher(text.replaceAll("(?<=\\d)[ \u00a0](?=\\d{3}(?!\\d))", ""))
                .results()
                .map(it -> Double.valueOf(it.group()))
                .toList();
    }

    @Test
    void theSearchForATimeComesBeforeTheStepsThatItDoesNotNeed() {
        Document page = site().get("/s/geo-intercept").html();
        assertThat(page.select(".step").eachAttr("id").stream().map(id -> id.substring("step-".length())))
                .containsExactly(
                        "geometry",
                        "orbit-equation",
                        "limits",
                        "choice",
                        "trial",
                        "periapsis",
                        "shape",
                        "time",
                        "velocities",
                        "impulse");
        assertThat(page.expectFirst("#step-orbit-equation").text())
                .contains("r = p/(1 + e·cos(θ − θ₀))", "half-width p");
        assertThat(page.expectFirst("#step-trial .meaning").text()).contains("11 893.366 km");
        assertThat(page.expectFirst("#step-periapsis .substituted").text()).contains("11 893.366");
        assertThat(page.expectFirst("#step-impulse").text()).contains("(7) and (18) give the same");
    }

    @Test
    void aStepsFigureIsDrawnWithTheStudentsOwnNumbers() {
        Element page = diagramsOf(site().get("/s/geo-intercept").html());
        assertThat(page.select("#diagram-geometry svg text").eachText()).contains("Δθ = 165°");
        assertThat(page.select("#diagram-periapsis svg text").eachText()).contains("θ₀ = 347.1°");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/explore",
                "/explore?p=1",
                "/hop",
                "/projectile",
                "/three-points",
                "/launch-velocity",
                "/fit",
                "/uncertainty",
                "/vectors",
                "/equations",
                "/labs/hohmann?dv1.hints=9&dv2.hints=9",
                "/labs/three-points?all.shown=yes",
                "/labs/time-of-flight?all.shown=yes",
                "/labs/deorbit?all.shown=yes"
            })
    void everyEquationNumberLinksToItsEntry(String address) {
        Document page = site().get(address).html();
        Document list = site().get("/equations").html();
        assertThat(page.select("a.cited")).isNotEmpty().allSatisfy(link -> {
            assertThat(link.attr("href"))
                    .isEqualTo("/equations#eq-" + link.text().replaceAll("[()]", ""));
            assertThat(list.select(link.attr("href").substring("/equations".length())))
                    .hasSize(1);
        });
        page.select("a, .tex, svg").remove();
        assertThat(page.expectFirst("main").text())
                .doesNotContainPattern(" \\((1?\\d|2[012])\\)")
                .doesNotContain("§", "dearer", "the paper");
    }

    private static Element diagramsOf(Element page) {
        return site().get(page.expectFirst("#walkthrough").attr("data-diagrams"))
                .html();
    }

    private static List<String> shapes(Element figure) {
        return figure.select("svg.drawing path, svg.drawing circle").stream()
                .map(it -> it.attr("d") + it.attr("cx"))
                .toList();
    }
}
