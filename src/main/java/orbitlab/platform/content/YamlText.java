package orbitlab.platform.content;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import orbitlab.platform.text.Message;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** From the bytes of a content file to its text, and from that to YAML's tree, within bounds. */
final class YamlText {
    private static final int DEEPEST = 12;
    private static final Pattern HARD_SPACES = Pattern.compile("(?m)^[- \u00a0]+|:\u00a0");

    /** What Cyrillic or Greek looks like when it is read as Windows-1252. */
    private static final Pattern OTHER_CODE_PAGE = Pattern.compile("[\u00c0-\u00ff]{4}");

    private static final Pattern SECOND_COLON = Pattern.compile("^[^:]*: .*:(\\s|$)");

    private YamlText() {}

    /** A file's text, with plain spaces where text copied from a web page has no-break ones that YAML would trip on. */
    static String text(String file, byte[] bytes) {
        String text = TextDecoder.decodeMendingStrays(bytes);
        Matcher foreign = OTHER_CODE_PAGE.matcher(text);
        if (foreign.find() && TextDecoder.isLegacy(bytes)) {
            throw new ContentError(file, lineAt(text, foreign.start()), Message.of("content.code-page"));
        }
        return HARD_SPACES.matcher(text).replaceAll(spaces -> spaces.group().replace('\u00a0', ' '));
    }

    private static int lineAt(String text, int index) {
        return 1
                + (int) text.chars()
                        .limit(Math.max(0, index))
                        .filter(c -> c == '\n')
                        .count();
    }

    static Node compose(String file, String text) {
        var settings = LoadSettings.builder().setLabel(file).build();
        try {
            checkShape(file, new Parse(settings).parseString(text));
            return new Compose(settings)
                    .composeString(text)
                    .orElseThrow(() -> new ContentError(file, 1, Message.of("content.empty-file")));
        } catch (MarkedYamlEngineException e) {
            int line = line(e.getProblemMark());
            String faulty = text.lines().skip(line - 1L).findFirst().orElse("");
            throw new ContentError(file, line, advice(String.valueOf(e.getProblem()), faulty));
        } catch (ReaderException e) {
            int line = lineAt(text, text.indexOf(e.getCodePoint()));
            throw new ContentError(file, line, Message.of("content.yaml.control"));
        } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new ContentError(file, 1, Message.of("content.yaml.other", String.valueOf(e.getMessage())));
        }
    }

    private static Message advice(String problem, String line) {
        if (problem.contains("(TAB)")) {
            return Message.of("content.yaml.tab");
        }
        boolean colon = problem.contains("mapping values are not allowed");
        if (colon && SECOND_COLON.matcher(line).find()) {
            return Message.of("content.yaml.second-colon");
        }
        return Message.of(colon ? "content.yaml.colon" : "content.yaml.invalid");
    }

    /** Nesting and aliases are how a small file becomes a large job, so they are bounded before anything is built. */
    private static void checkShape(String file, Iterable<Event> events) {
        int depth = 0;
        for (Event event : events) {
            depth += switch (event.getEventId()) {
                case MappingStart, SequenceStart -> 1;
                case MappingEnd, SequenceEnd -> -1;
                case Alias ->
                    throw new ContentError(file, line(event.getStartMark()), Message.of("content.yaml.alias"));
                default -> 0;
            };
            if (depth > DEEPEST) {
                throw new ContentError(file, line(event.getStartMark()), Message.of("content.yaml.deep", DEEPEST));
            }
        }
    }

    /** The lines that hold a byte which is not UTF-8, in a file that otherwise is. A comment may. */
    static List<Integer> strayLines(byte[] bytes) {
        List<String> lines = TextDecoder.decode(bytes).lines().toList();
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).replaceFirst("(^|\\s)#.*", "").contains("\ufffd"))
                .mapToObj(i -> i + 1)
                .toList();
    }

    static int line(Optional<Mark> mark) {
        return mark.map(it -> it.getLine() + 1).orElse(1);
    }
}
