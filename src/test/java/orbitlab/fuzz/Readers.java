package orbitlab.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import orbitlab.TestSite;
import orbitlab.course.scenarios.Scenarios;
import orbitlab.kit.problem.Body;
import orbitlab.kit.problem.Centre;
import orbitlab.kit.published.OrbitReader;
import orbitlab.platform.content.Content;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Caller;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Part;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Site;
import orbitlab.tools.fit.FitPage;
import orbitlab.units.DateReader;
import orbitlab.units.Dimension;
import orbitlab.units.QuantityReader;
import orbitlab.units.Units;
import orbitlab.units.Unreadable;
import orbitlab.units.VectorReader;

/** Jazzer's target: the reader that -Dreader names must give a finite value or its own kind of refusal. */
public final class Readers {
    private static final String READER = System.getProperty("reader", "");
    private static final Units UNITS = Units.METRIC.startingAt(398_600, 7000);

    private static final List<Dimension> DIMENSIONS = List.of(Dimension.values());

    private Readers() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        try {
            String read = String.valueOf(
                    switch (READER) {
                        case "quantity" ->
                            QuantityReader.read(text, DIMENSIONS.get(input.length % DIMENSIONS.size()), UNITS);
                        case "vector" -> VectorReader.read(text, UNITS);
                        case "date" -> DateReader.read(text);
                        case "orbit" ->
                            OrbitReader.read(text, Centre.of(input.length % 2 == 0 ? Body.SUN : Body.EARTH), "orbit")
                                    .stream()
                                    .map(it -> it.values().toString() + it.fromPeriapsis(1e5) + it.sincePeriapsis(1e5))
                                    .toList();
                        case "table" -> fit(input);
                        default -> content(input);
                    });
            if (read.contains("NaN") || read.contains("Infinity")) {
                throw new IllegalStateException("Not finite: " + read);
            }
        } catch (Unreadable | Refusal refused) {
            // A refusal is a right answer.
        }
    }

    private static String fit(byte[] table) {
        var request = new Request(
                new Site("", "", ""),
                "/api/fit",
                Query.EMPTY,
                Messages.ENGLISH,
                Part.PAGE,
                Map.of("body", table),
                Optional.empty(),
                Caller.NOBODY);
        Route api = FitPage.PAGE.routes().stream()
                .filter(route -> route.path().equals("/api/fit"))
                .findFirst()
                .orElseThrow();
        return Json.write(((Response.Json) api.endpoint().answer(request)).value(), Messages.ENGLISH)
                .replaceAll("\"message\":\"(\\\\.|[^\"\\\\])*+\"", "");
    }

    private static int content(byte[] file) {
        // As one of the program's own, a lab is worked through in its printed numbers alone, which is 500 times
        // quicker.
        var content = new Content(Map.of("fuzzed.yaml", file));
        return TestSite.labs(content).all().size()
                + new Scenarios(content, TestSite.pages()).all().size();
    }
}
