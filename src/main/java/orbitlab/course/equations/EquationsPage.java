package orbitlab.course.equations;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.walkthrough.Citations;
import orbitlab.kit.walkthrough.MathProse;
import orbitlab.platform.text.Words;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;

/** The page /equations. */
public final class EquationsPage {
    public static final Route ROUTE =
            Route.get("/equations", request -> Response.page("course/equations/page", Sheet.VIEW));

    private EquationsPage() {}

    /** @param formulas as HTML, as is the derivation */
    record Entry(int number, String title, String meaning, String formulas, String derivation) {}

    /** @param drawing an svg element */
    record Symbol(String id, String symbols, String name, String meaning, String drawing) {}

    record View(List<Entry> equations, List<Symbol> symbols) {}

    /** The page never changes, so it is made once, when it is first asked for. */
    private static final class Sheet {
        static final View VIEW = new View(
                IntStream.rangeClosed(1, Citations.LAST)
                        .mapToObj(EquationsPage::entry)
                        .toList(),
                Stream.of(SymbolDrawing.values()).map(EquationsPage::symbol).toList());
    }

    private static Entry entry(int number) {
        String key = "equations." + number;
        return new Entry(
                number,
                Words.say(key + ".title"),
                Words.say(key + ".meaning"),
                MathProse.html(key + ".formulas"),
                MathProse.derivation(Words.say(key + ".why")));
    }

    private static Symbol symbol(SymbolDrawing drawing) {
        String[] words = Words.say("equations.symbol." + Words.slug(drawing)).split(" \\| ", -1);
        return new Symbol(
                Words.slug(drawing),
                words[0],
                words[1],
                words[2],
                drawing.figure(words[1]).svg(190, 150));
    }
}
