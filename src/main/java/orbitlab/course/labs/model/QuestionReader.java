package orbitlab.course.labs.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import orbitlab.course.learn.Chapter;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.PageList;
import orbitlab.kit.page.Sketch;
import orbitlab.kit.page.Value;
import orbitlab.kit.walkthrough.Statement;
import orbitlab.platform.content.ContentError;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;

/** Reads one question of a lab file. */
final class QuestionReader {
    private static final List<String> COMMON = List.of(
            "name",
            "stage",
            "ask",
            "equations",
            "formulas",
            "chapter",
            "given",
            "page",
            "with",
            "open",
            "draw",
            "hints",
            "hint",
            "explain");
    private static final List<String> NUMERIC =
            List.of("answer", "method", "symbol", "unit", "tolerance", "slips", "copied", "solution", "trial");
    private static final int MOST_CHOICES = 8;
    private static final Pattern EQUATION = Pattern.compile("([^=]+)=([^=]+?)(?:\\s+\\[(\\d{1,2})])?");
    private static final Pattern COMPARISON = Pattern.compile("([^<>]+)([<>])([^<>]+)");

    private enum Formulas {
        PRINTED,
        NAMED
    }

    private QuestionReader() {}

    static Question read(Yaml item, PageDeclaration usualPage, PageList pages) {
        boolean conceptual = item.find("choices").isPresent();
        boolean written = item.find("model").isPresent();
        List<String> own = conceptual ? List.of("choices") : written ? List.of("model", "points") : NUMERIC;
        item.only(Stream.concat(COMMON.stream(), own.stream()).toArray(String[]::new));
        String name = item.get("name").text();
        if (!name.matches("[a-z][A-Za-z0-9]{0,23}") || Lab.OWN_PARAMETERS.contains(name) || Calculation.isTaken(name)) {
            String joined = Pattern.compile("[^A-Za-z0-9]+(.?)")
                    .matcher(name)
                    .replaceAll(part -> Matcher.quoteReplacement(part.group(1).toUpperCase(Locale.ROOT)));
            String mended =
                    joined.isEmpty() ? "" : joined.substring(0, 1).toLowerCase(Locale.ROOT) + joined.substring(1);
            boolean cured = mended.matches("[a-z][A-Za-z0-9]{0,23}") && !mended.equals(name);
            ContentError mistake = item.get("name")
                    .mistake(Message.of(
                            cured ? "labs.file.question-name.mended" : "labs.file.question-name",
                            Lab.OWN_PARAMETERS,
                            mended));
            throw cured ? mistake.meaning(mended) : mistake;
        }
        PageDeclaration page = item.find("page").map(pages::read).orElse(usualPage);
        return new Question(
                name,
                item.get("stage").oneOf(Question.Stage.values()),
                Prose.read(item.get("ask")),
                list(item, "equations").map(QuestionReader::equation).toList(),
                item.find("formulas").map(it -> it.oneOf(Formulas.values())).equals(Optional.of(Formulas.NAMED)),
                item.find("chapter").map(it -> it.oneOf(Chapter.values())),
                given(item),
                page,
                item.find("with").map(it -> Fields.read(it, page)).orElse(Fields.NONE),
                item.find("open").map(it -> Fields.read(it, page)),
                item.find("draw").map(QuestionReader::layers).orElse(List.of()),
                Stream.concat(list(item, "hint"), list(item, "hints"))
                        .map(Prose::read)
                        .toList(),
                item.find("explain").map(Prose::read),
                conceptual ? conceptual(item.get("choices")) : written ? written(item) : numeric(item, name, page),
                item);
    }

    private static Map<String, Question.Given> given(Yaml item) {
        Map<String, Question.Given> given = new LinkedHashMap<>();
        item.find("given").map(Yaml::entries).orElse(Map.of()).forEach((name, it) -> {
            Variants.checkName(name, it);
            given.put(
                    name,
                    new Question.Given(
                            Expression.read(it.only("is", "unit").get("is")), Value.readUnit(it.get("unit"))));
        });
        return given;
    }

    private static Question.Written written(Yaml item) {
        return new Question.Written(
                Prose.read(item.get("model")),
                list(item, "points").map(Prose::read).toList());
    }

    static List<Sketch.Part> layers(Yaml list) {
        return list.oneOrMore().stream()
                .map(it -> it.oneOf(Sketch.Part.values()))
                .toList();
    }

    private static Stream<Yaml> list(Yaml item, String key) {
        return item.find(key).stream().flatMap(it -> it.oneOrMore().stream());
    }

    private static Question.Numeric numeric(Yaml item, String name, PageDeclaration page) {
        if (item.find("answer").isEmpty()) {
            throw item.missing("answer", "labs.file.no-answer");
        }
        if (item.get("answer").text().matches("[-+−]?[\\d.,]+ [\\p{L}/°]+")) {
            throw item.get("answer").mistake(Message.of("labs.file.stored-answer"));
        }
        Expression answer = Expression.read(item.get("answer"));
        Optional<Yaml> unit = item.find("unit");
        boolean direction = unit.map(it -> it.text().equals("direction"))
                .orElse(answer.name().filter(page::isDirection).isPresent());
        if (unit.isEmpty() && answer.name().isEmpty() && !answer.source().isUnknown()) {
            throw answer.source().mistake(Message.of("labs.file.unit-needed"));
        }
        String symbol = item.find("symbol")
                .map(Yaml::text)
                .orElse(Symbols.of(answer.name().orElse(name)));
        if (!symbol.matches("\\p{L}[\\p{L}\\d₀-₉_,∞′]{0,23}")) {
            throw item.get("symbol").mistake(Message.of("labs.file.symbol"));
        }
        List<Slip> named = list(item, "slips")
                .filter(Yaml::isText)
                .map(it -> it.oneOf(Slip.values()))
                .toList();
        return new Question.Numeric(
                symbol,
                answer,
                list(item, "method").map(Expression::read).toList(),
                unit.map(Value::readUnit),
                direction,
                item.find("tolerance"),
                item.find("slips").isPresent() ? named : List.of(Slip.values()),
                list(item, "slips")
                        .filter(it -> !it.isText())
                        .map(it -> new Question.OwnSlip(
                                Expression.read(it.only("gives", "says").get("gives")), Prose.read(it.get("says"))))
                        .toList(),
                item.find("copied").map(Prose::read),
                item.find("solution"),
                item.find("trial")
                        .map(it -> new Question.Trial(
                                Fields.read(it.only("with", "says").get("with"), page), Prose.read(it.get("says")))));
    }

    private static Question.Conceptual conceptual(Yaml list) {
        if (list.items().size() < 2 || list.items().size() > MOST_CHOICES) {
            throw list.mistake(Message.of("labs.file.choice-count", MOST_CHOICES));
        }
        return new Question.Conceptual(list.items().stream()
                .map(it -> new Question.Choice(
                        Prose.read(it.only("text", "right", "because").get("text")),
                        it.find("right").map(QuestionReader::condition).orElse(scope -> false),
                        Prose.read(it.get("because"))))
                .toList());
    }

    /** "yes", "no", or a comparison of two formulas. */
    private static Predicate<Scope> condition(Yaml source) {
        Matcher parts = COMPARISON.matcher(source.text());
        if (!parts.matches()) {
            boolean always = source.yes();
            return scope -> always;
        }
        boolean less = parts.group(2).equals("<");
        Expression lesser = Expression.read(parts.group(less ? 1 : 3), source);
        Expression greater = Expression.read(parts.group(less ? 3 : 1), source);
        return scope -> lesser.evaluate(scope) < greater.evaluate(scope);
    }

    private static Statement equation(Yaml source) {
        Matcher parts = EQUATION.matcher(source.text());
        if (!parts.matches()) {
            throw source.mistake(Message.of("labs.file.equation"));
        }
        return new Statement(
                Expression.read(Symbols.in(parts.group(1), Symbols::of), source).formula(),
                Expression.read(Symbols.in(parts.group(2), Symbols::of), source).formula(),
                parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
    }
}
