package orbitlab.course.scenarios;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import orbitlab.formula.Formula;
import orbitlab.formula.FormulaError;
import orbitlab.kit.page.NamedResults;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.ContentWords;
import orbitlab.platform.content.Spelling;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.units.Unit;

/** A scenario's answer, whose numbers the page's own mechanics works out. */
final class ScenarioAnswer implements Supplier<Message> {

    private final Yaml file;
    private final PageDeclaration page;
    private final Query query;
    private final Map<String, Value> values = new HashMap<>();

    /** The values that are words from the page's headline. */
    private final Map<String, Message> headlines = new HashMap<>();

    ScenarioAnswer(Yaml file, PageDeclaration page, Query query) {
        this.file = file;
        this.page = page;
        this.query = query;
    }

    /** The answer, which is empty if there is none. Without "values" its braces are only text. */
    @Override
    public Message get() {
        return file.find("answer")
                .map(it -> file.find("values").isPresent() ? filled(it) : ContentWords.message(it))
                .orElse(Message.EMPTY);
    }

    private Message filled(Yaml answer) {
        file.get("values").entries().forEach((name, source) -> values.put(name, read(name, source)));
        return ContentWords.text(answer)
                .filled(name ->
                        headlines.containsKey(name) ? headlines.get(name) : asResult(named(name, query, answer)));
    }

    private static String asResult(Value value) {
        return value.word().isEmpty() ? value.unit().format(value.quantity()) : value.word();
    }

    private Value read(String name, Yaml source) {
        source.only("is", "shown", "with", "without", "unit");
        Query changed = query.without(source.find("without").stream()
                .flatMap(it -> it.oneOrMore().stream())
                .map(Yaml::text)
                .toArray(String[]::new));
        for (var field : source.find("with")
                .map(page::checked)
                .map(Yaml::entries)
                .orElse(Map.of())
                .entrySet()) {
            changed = changed.with(field.getKey(), field.getValue().text());
        }
        return source.find("shown").isPresent() ? shown(name, source.get("shown"), changed) : computed(source, changed);
    }

    private Value shown(String ownName, Yaml name, Query asked) {
        Map<String, Message> headline = page.headline(asked);
        Message shown = headline.get(name.text());
        if (shown == null) {
            throw name.mistake(Message.of(
                    "scenarios.not-shown", name.text(), String.join(", ", new TreeSet<>(headline.keySet()))));
        }
        headlines.put(ownName, shown);
        return new Value(Double.NaN, Unit.ONE, shown.in(Messages.ENGLISH));
    }

    private Value computed(Yaml source, Query asked) {
        Yaml is = source.get("is");
        try {
            Formula formula = Formula.parse(is.text());
            if (source.find("unit").isEmpty() && formula instanceof Formula.Symbol symbol) {
                return named(symbol.name(), asked, is);
            }
            double quantity = formula.evaluate(name -> named(name, asked, is).quantity());
            if (!Double.isFinite(quantity)) {
                throw is.mistake(Message.of("labs.file.no-value", is.text()));
            }
            return new Value(quantity, Value.readUnit(source.get("unit")));
        } catch (FormulaError e) {
            throw is.mistake(e);
        }
    }

    /** An earlier value or else a result of the page, in the unit that suits it. */
    private Value named(String name, Query asked, Yaml source) {
        Value earlier = values.get(name);
        if (earlier != null) {
            return earlier;
        }
        if (!page.hasResults()) {
            throw source.mistake(Message.of("labs.file.unknown-name", name, String.join(", ", values.keySet())));
        }
        try {
            NamedResults found = page.solve(asked);
            Value result = found.results().get(name);
            if (result == null) {
                throw source.mistake(Spelling.suggesting(
                        Spelling.nearest(name, found.results().keySet()),
                        Message.of(
                                "labs.file.unknown-name",
                                name,
                                String.join(", ", new TreeSet<>(found.results().keySet())))));
            }
            return new Value(
                    result.quantity(), found.units().suited(result.unit().dimension(), result.quantity()));
        } catch (Refusal refusal) {
            throw source.mistake(refusal.detail());
        }
    }
}
