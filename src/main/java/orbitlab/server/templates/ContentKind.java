package orbitlab.server.templates;

import java.util.Objects;
import java.util.function.UnaryOperator;
import orbitlab.walkthrough.Exposition;
import orbitlab.web.Citations;
import orbitlab.web.Markup;
import orbitlab.web.Request;
import orbitlab.web.Words;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IContext;

/** The attributes, such as lab:text, whose value is written as HTML in some way and becomes their element's content. */
enum ContentKind {
    /** th:text, with the subscripts of symbols such as v_C set as subscripts. */
    TEXT(Markup::html),
    /** The same with links from the numbers of equations, for a sentence that is not inside a link itself. */
    PROSE(Citations::html),
    /** th:utext, for markup that cites equations. */
    HTML(html -> html),
    CITE(number -> Citations.link(Integer.parseInt(number))),
    /** A line of mathematics, written as on a calculator. */
    MATH(Exposition::line),
    /** The sentences and formulas of an entry of Words. */
    EXPOSITION(Exposition::html),
    /** A closed derivation. */
    WHY(Exposition::derivation);

    @SuppressWarnings("ImmutableEnumChecker") // These functions hold no state.
    private final UnaryOperator<String> writer;

    ContentKind(UnaryOperator<String> writer) {
        this.writer = writer;
    }

    String attribute() {
        return Words.slug(this);
    }

    String html(@Nullable Object value, IContext values) {
        String html = value == null ? "" : writer.apply(value.toString());
        return this == TEXT
                ? html
                : Citations.from((Request) Objects.requireNonNull(values.getVariable("request")), html);
    }
}
