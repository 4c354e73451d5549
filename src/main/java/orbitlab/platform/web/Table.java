package orbitlab.platform.web;

import java.util.List;
import orbitlab.platform.text.Markup;

/** A table of text. The first cell of each row heads it. */
public record Table(String caption, List<String> headings, List<List<String>> rows) {
    /** A table whose caption and headings are one entry of {@link Words}, with "|" between them. */
    public static Table of(String words, List<List<String>> rows) {
        List<String> parts = List.of(words.split("\\s*\\|\\s*", -1));
        return new Table(parts.get(0), parts.subList(1, parts.size()), rows);
    }

    /** The rows as HTML. They are written here because a template takes many times as long over each cell. */
    public String rowsHtml() {
        var html = new StringBuilder();
        for (List<String> row : rows) {
            html.append("<tr><th scope=\"row\">")
                    .append(Markup.html(row.get(0)))
                    .append("</th>");
            for (String cell : row.subList(1, row.size())) {
                html.append("<td>").append(Markup.html(cell)).append("</td>");
            }
            html.append("</tr>\n");
        }
        return html.toString();
    }
}
