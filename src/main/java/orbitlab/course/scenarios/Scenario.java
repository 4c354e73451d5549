package orbitlab.course.scenarios;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import orbitlab.kit.page.Lazy;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.PageList;
import orbitlab.kit.plot.Figure;
import orbitlab.platform.content.ContentError;
import orbitlab.platform.content.ContentWords;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.PosedQuestion;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;

/**
 * A preset.
 *
 * @param page the path of the page that shows it
 * @param topic its heading in the gallery
 * @param solver gives the answer to its question
 * @param drawing gives the figure of its page that shows what it is about
 * @param source its file; none for a question that is all in a link
 */
public record Scenario(
        String name,
        Message title,
        Message summary,
        Message question,
        Message topic,
        Supplier<Message> solver,
        String page,
        Query query,
        Supplier<Figure> drawing,
        Optional<Yaml> source) {

    /** Reads a file. Its query is not tried on its page until the figure is asked for. */
    static Scenario read(Yaml file, PageList pages) {
        file.only(
                "version",
                "kind",
                "name",
                "language",
                "title",
                "summary",
                "question",
                "answer",
                "values",
                "topic",
                "page",
                "figure",
                "query");
        // A missing query ends the reading, so the texts are read first and their mistakes are reported too.
        String name = file.get("name").name();
        Message title = ContentWords.message(file.get("title"));
        Message summary = ContentWords.message(file.get("summary"));
        Message question = ContentWords.message(file.get("question"));
        PageDeclaration page = file.find("page").map(pages::read).orElse(pages.usual());
        Map<String, Yaml> fields = page.checked(file.get("query")).entries();
        var query = new Query(fields.entrySet().stream()
                .map(field -> Map.entry(
                        field.getKey(),
                        field.getValue().oneOrMore().stream().map(Yaml::text).collect(Collectors.joining(", "))))
                .toList());
        return new Scenario(
                name,
                title,
                summary,
                question,
                file.find("topic").map(ContentWords::message).orElse(Message.of("scenarios.other-topic")),
                Lazy.of(new ScenarioAnswer(file, page, query)),
                page.path(),
                query,
                Lazy.of(() -> figure(file, page, query)),
                Optional.of(file));
    }

    public Figure figure() {
        return drawing.get();
    }

    /** The answer to its question; empty if the file gives none. */
    public Message answer() {
        return solver.get();
    }

    PosedQuestion posed() {
        return new PosedQuestion(name, title, summary, question, answer(), false);
    }

    private static Figure figure(Yaml file, PageDeclaration page, Query query) {
        try {
            Figure main = page.figure(query);
            return file.find("figure")
                    .map(id -> page.figure(query, id.text())
                            .orElseThrow(() -> id.mistake(Message.of("scenarios.no-figure", id.text()))))
                    .orElse(main);
        } catch (Refusal refusal) {
            Yaml fields = file.get("query");
            ContentError mistake =
                    fields.entries().getOrDefault(refusal.field(), fields).mistake(refusal.detail());
            throw file.isSolvable() ? mistake : mistake.asFollowOn();
        }
    }

    public String shortLink() {
        return source.isPresent() ? "/s/" + name : query.on(page);
    }
}
