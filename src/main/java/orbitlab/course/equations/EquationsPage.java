package orbitlab.course.equations;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.plot.Figure;
import orbitlab.kit.walkthrough.Citations;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;

/** The page /equations. */
public final class EquationsPage {
    public static final Route ROUTE =
            Route.get("/equations", request -> Response.page("course/equations/page", view()));

    private EquationsPage() {}

    /**
     * @param formulas the key of its formulas
     * @param derivations the names of its derivations
     */
    record Entry(int number, Message title, Message meaning, String formulas, String derivations) {}

    record Symbol(String id, Message symbols, Message name, Message meaning, Figure drawing) {}

    record View(List<Entry> equations, List<Symbol> symbols) {}

    private static View view() {
        return new View(
                IntStream.rangeClosed(1, Citations.LAST)
                        .mapToObj(EquationsPage::entry)
                        .toList(),
                Stream.of(SymbolDrawing.values()).map(EquationsPage::symbol).toList());
    }

    private static Entry entry(int number) {
        String key = "equations." + number;
        return new Entry(
                number,
                Message.of(key + ".title"),
                Message.of(key + ".meaning"),
                key + ".formulas",
                Message.of(key + ".why").in(Messages.ENGLISH));
    }

    private static Symbol symbol(SymbolDrawing drawing) {
        String key = "equations.symbol." + Slug.of(drawing);
        Message name = Message.of(key + ".name");
        return new Symbol(Slug.of(drawing), Message.of(key), name, Message.of(key + ".meaning"), drawing.figure(name));
    }
}
