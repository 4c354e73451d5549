package orbitlab.scenarios;

import java.util.Map;
import java.util.stream.Collectors;
import orbitlab.content.Yaml;
import orbitlab.page.PageDeclaration;
import orbitlab.page.PageList;
import orbitlab.plot.Figure;
import orbitlab.web.Query;
import orbitlab.web.Refusal;

/**
 * A preset.
 *
 * @param page the path of the page that shows it
 * @param answer to the question, for an answer key; "" if the file gives none
 * @param figure its page's main figure
 */
public record Scenario(
        String name,
        String title,
        String summary,
        String question,
        String answer,
        String page,
        Query query,
        Figure figure) {

    /** Reads a file, and tries its query on its page. */
    static Scenario read(Yaml file, PageList pages) {
        file.only("version", "kind", "name", "title", "summary", "question", "answer", "page", "query");
        PageDeclaration page = file.find("page").map(pages::read).orElse(pages.usual());
        Map<String, Yaml> fields = page.checked(file.get("query")).entries();
        var query = new Query(fields.entrySet().stream()
                .map(field -> Map.entry(
                        field.getKey(),
                        field.getValue().oneOrMore().stream().map(Yaml::text).collect(Collectors.joining(", "))))
                .toList());
        try {
            return new Scenario(
                    file.get("name").name(),
                    file.get("title").text(),
                    file.get("summary").text(),
                    file.get("question").text(),
                    file.find("answer").map(Yaml::text).orElse(""),
                    page.path(),
                    query,
                    page.figure(query));
        } catch (Refusal refusal) {
            throw fields.getOrDefault(refusal.field(), file.get("query")).mistake(refusal.detail());
        }
    }

    public String shortLink() {
        return "/s/" + name;
    }
}
