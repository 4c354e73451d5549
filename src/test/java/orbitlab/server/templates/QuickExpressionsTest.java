package orbitlab.server.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import orbitlab.web.Link;
import orbitlab.web.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.standard.StandardDialect;

/** The short cut against Thymeleaf as it comes. */
class QuickExpressionsTest {
    private static final TemplateEngine USUAL = new TemplateEngine();
    private static final TemplateEngine QUICK = new TemplateEngine();

    static {
        var dialect = new StandardDialect();
        dialect.setVariableExpressionEvaluator(new QuickExpressions());
        QUICK.setDialect(dialect);
    }

    private static String shown(TemplateEngine engine, String expression) {
        Map<String, Object> values = new HashMap<>(Map.of(
                "link",
                new Link("<Go>", "/labs"),
                "query",
                Query.parse("a=1&d=2"),
                "list",
                List.of("x", "yz", "w"),
                "facts",
                Map.of("way", "short", "unit", "d"),
                "count",
                2,
                "word",
                "",
                "entry",
                Map.entry("k", 1.5),
                "maybe",
                Optional.of("it"),
                "yes",
                true));
        values.put("nothing", null);
        return engine.process("<p th:text=\"${" + expression + "}\"></p>", new Context(Locale.ROOT, values));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "link.label",
                "link.address.endsWith('labs')",
                "query.get('d')",
                "query.with('a', 'b').on('/x')",
                "query.only('aa', 'zz').toString()",
                "list.size()",
                "list.isEmpty()",
                "list.contains('yz')",
                "list.get(1)",
                "list[2]",
                "list.subList(1, count)",
                "facts.way",
                "facts.missing",
                "facts.get('way')",
                "facts.unit == 'km'",
                "facts.way != 'long'",
                "entry.key + ': ' + entry.value",
                "maybe.isPresent()",
                "maybe.get()",
                "count + 1 + '-x'",
                "'n' + count + 1",
                "'no' + (count + 1)",
                "count > 1",
                "count > 2",
                "count <= 2",
                "count <= 1",
                "count < 2",
                "count < 2.5",
                "count == 2.0",
                "nothing",
                "nothing == null",
                "nothing?.label",
                "nothing != null and nothing.label",
                "nothing or word",
                "yes and word",
                "yes or nothing.label",
                "!nothing",
                "!word",
                "!count",
                "yes ? link.label : nothing.label",
                "nothing ? 'aa' : 'bb'",
                " {'aa', word, nothing, count} ",
                " #{'aa': count} "
            })
    void givesWhatThymeleafGives(String expression) {
        String expected = shown(USUAL, expression);
        assertThat(shown(QUICK, expression)).isEqualTo(expected);
        assertThat(shown(QUICK, expression)).as("once it is known").isEqualTo(expected);
    }

    @Test
    void oneLetterInQuotesIsText() {
        assertThat(shown(QUICK, "facts.unit == 'd'")).isEqualTo("<p>true</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing.label", "link.lable", "query.get()", "list.get(7)"})
    void failsWhereThymeleafFails(String expression) {
        assertThatThrownBy(() -> shown(USUAL, expression)).isInstanceOf(TemplateEngineException.class);
        assertThatThrownBy(() -> shown(QUICK, expression)).isInstanceOf(TemplateEngineException.class);
    }
}
