package orbitlab.platform.web;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Markup;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;

/**
 * A table of text. The first cell of each row heads it.
 *
 * @param rows each cell is a String or a Message
 */
public record Table(Message caption, List<Message> headings, List<? extends List<?>> rows) {
    /** A table whose headings are the {@link #headings(Message)} of its caption. */
    public static Table of(Message caption, List<? extends List<?>> rows) {
        return new Table(caption, headings(caption), rows);
    }

    /** The messages that have another's arguments, and its key followed by ".1", ".2" and so on. */
    public static List<Message> headings(Message stem) {
        return IntStream.iterate(1, column -> column + 1)
                .mapToObj(column -> stem.key() + "." + column)
                .takeWhile(Messages::has)
                .map(key -> new Message(key, stem.arguments()))
                .toList();
    }

    /** The rows as HTML. A template takes many times as long over each cell, and a table may have thousands. */
    public String rowsHtml(Locale language) {
        var html = new StringBuilder();
        for (List<?> row : rows) {
            html.append("<tr><th scope=\"row\">")
                    .append(Markup.html(Localizable.text(row.get(0), language)))
                    .append("</th>");
            for (Object cell : row.subList(1, row.size())) {
                html.append("<td>")
                        .append(Markup.html(Localizable.text(cell, language)))
                        .append("</td>");
            }
            html.append("</tr>\n");
        }
        return html.toString();
    }
}
