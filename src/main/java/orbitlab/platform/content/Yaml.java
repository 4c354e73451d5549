package orbitlab.platform.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.formula.FormulaError;
import orbitlab.platform.content.ContentError.Recovery.Kind;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * A value in a content file, which knows its line. Every scalar stays the text that was typed, so YAML's own ideas of
 * numbers and booleans never apply, and no file can name a class to build.
 */
public final class Yaml {
    /** The version of the content format that this program writes and reads. */
    public static final int VERSION = 1;

    /** The most bytes of a file. */
    public static final int LARGEST = 256 << 10;

    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");

    private final Source file;
    private final @Nullable Yaml parent;
    private final String key;
    private final int place;
    private final Message called;
    private final Node node;

    /** @param strayLines those with a byte that is not UTF-8 */
    private record Source(String name, String text, List<Integer> strayLines, ErrorRecovery repairs) {}

    private Yaml(Source file, @Nullable Yaml parent, String key, int place, Message called, Node node) {
        this.place = place;
        this.file = file;
        this.parent = parent;
        this.key = key;
        this.called = called;
        this.node = node;
    }

    /** Reads a file, and checks its "version". */
    public static Yaml read(String file, byte[] bytes) {
        if (bytes.length > LARGEST) {
            throw new ContentError(file, 1, Message.of("content.too-large", LARGEST >> 10));
        }
        String text = YamlText.text(file, bytes);
        var root = new Yaml(
                new Source(file, text, YamlText.strayLines(bytes), new ErrorRecovery()),
                null,
                "",
                0,
                Message.of("content.the-file"),
                YamlText.compose(file, text));
        Yaml version = root.get("version");
        if (!version.text().equals(Integer.toString(VERSION))) {
            throw version.mistake(Message.of("content.version", VERSION, version.text()));
        }
        return root;
    }

    /** What a reader makes of this whole file. If it has mistakes, they are all thrown as one. */
    public <T> T readReportingAll(Function<Yaml, T> reader) {
        return file.repairs.readReportingAll(this, reader);
    }

    /** Whether its problem is still whole, though mistakes may have been passed over. */
    public boolean isSolvable() {
        return file.repairs.solvable;
    }

    /** Whether it stands in for an answer that was faulty. */
    public boolean isUnknown() {
        return ErrorRecovery.UNKNOWN.equals(file.repairs.values.get(node));
    }

    /** Whether a name was given in this file, by something that had to be passed over. */
    public boolean wasSkipped(String name) {
        return file.repairs.lostNames.contains(name);
    }

    public Yaml root() {
        return parent == null ? this : parent.root();
    }

    public String fileName() {
        return file.name;
    }

    /** The whole file. */
    public String fileText() {
        return file.text;
    }

    /** A message for each line with a stray byte, which was read as Western European text. */
    public List<Mistake> strayBytes() {
        return file.strayLines.stream()
                .map(line -> new Mistake(file.name, line, Message.of("content.stray-byte")))
                .toList();
    }

    /** An error at this value's line. */
    public ContentError mistake(Message cause) {
        return new ContentError(file.name, line(), cause).at(this, Kind.USUAL, "");
    }

    /** The error for a value that is no formula. */
    public ContentError mistake(FormulaError error) {
        return mistake(new Message("content.formula." + Slug.of(error.reason()), error.details()));
    }

    /** A value of this mapping that must be there. */
    public Yaml get(String name) {
        return find(name).orElseThrow(() -> missing(name, "content.missing"));
    }

    /** The error for a key that this mapping lacks, in a message whose arguments are the key and what the mapping is called. */
    public ContentError missing(String name, String messageKey) {
        return mistake(Message.of(messageKey, name, called)).at(this, Kind.MISSING, name);
    }

    public Optional<Yaml> find(String name) {
        return Optional.ofNullable(entries().get(name));
    }

    /** Checks that this mapping has no other keys, so that a misspelt one is not passed over. */
    public Yaml only(String... names) {
        entries().forEach((name, value) -> {
            if (!List.of(names).contains(name)) {
                Optional<String> meant = Spelling.nearest(
                        name,
                        Stream.of(names).filter(other -> find(other).isEmpty()).toList());
                throw new ContentError(
                                file.name,
                                keyLine(name),
                                Spelling.suggesting(meant, Message.of("content.unknown-key", name, List.of(names))))
                        .at(value, Kind.KEY, meant.orElse(""));
            }
        });
        return this;
    }

    /** This mapping, in the file's order. */
    public Map<String, Yaml> entries() {
        if (!(node instanceof MappingNode mapping)) {
            throw mistake(Message.of("content.must-be.mapping", called));
        }
        Map<String, Yaml> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            if (!file.repairs.dropped.contains(tuple.getValueNode())) {
                String name = file.repairs.keys.containsKey(tuple.getValueNode())
                        ? file.repairs.keys.get(tuple.getValueNode())
                        : child("", Message.of("content.a-name"), tuple.getKeyNode())
                                .text();
                Yaml value = child(name, Message.of("content.key", name), tuple.getValueNode());
                if (entries.put(name, value) != null) {
                    throw new ContentError(
                                    file.name,
                                    YamlText.line(tuple.getKeyNode().getStartMark()),
                                    Message.of("content.twice", name))
                            .at(value, Kind.KEY, "");
                }
            }
        }
        file.repairs
                .added
                .getOrDefault(node, Map.of())
                .forEach((name, value) -> entries.put(
                        name, child(name, Message.literal(name), new ScalarNode(Tag.STR, value, ScalarStyle.PLAIN))));
        return entries;
    }

    public List<Yaml> items() {
        if (!(node instanceof SequenceNode sequence)) {
            throw mistake(Message.of("content.must-be.list", called));
        }
        List<Node> all = sequence.getValue();
        return IntStream.range(0, all.size())
                .filter(i -> !file.repairs.dropped.contains(all.get(i)))
                .mapToObj(i -> new Yaml(file, this, "", i + 1, Message.of("content.an-item", called), all.get(i)))
                .toList();
    }

    /** The items of a list, or this value alone if it is text. */
    public List<Yaml> oneOrMore() {
        return isText() ? List.of(this) : items();
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public boolean isText() {
        return node instanceof ScalarNode;
    }

    /** This scalar, which must not be blank. */
    public String text() {
        String standIn = file.repairs.values.get(node);
        if (standIn != null) {
            return standIn;
        }
        if (!(node instanceof ScalarNode scalar)) {
            throw mistake(Message.of("content.must-be.text", called));
        }
        if (scalar.getValue().isBlank()) {
            throw mistake(Message.of("content.empty", called));
        }
        return scalar.getValue().strip();
    }

    /** This scalar as a name that can stand in a link. */
    public String name() {
        if (!NAME.matcher(text()).matches()) {
            throw mistake(Message.of("content.must-be.name", called));
        }
        return text();
    }

    /** This scalar as a whole number within bounds. */
    public int whole(int least, int most) {
        if (!isText()
                || !text().matches("\\d{1,9}")
                || Integer.parseInt(text()) < least
                || Integer.parseInt(text()) > most) {
            throw mistake(Message.of("content.must-be.whole", called, least, most));
        }
        return Integer.parseInt(text());
    }

    /** This scalar as one of an enum's constants, spelt as in a link. A path's first slash may stand before it. */
    public <E extends Enum<E>> E oneOf(E[] options) {
        String word = text().replaceFirst("^/", "");
        List<String> slugs = Stream.of(options).map(Slug::of).toList();
        return Stream.of(options)
                .filter(option -> Slug.of(option).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> mistake(Spelling.suggesting(
                        Spelling.nearest(word, slugs), Message.of("content.must-be.one-of", called, slugs))));
    }

    /** This scalar as yes or no. */
    public boolean yes() {
        if (!text().matches("(?i)yes|no|true|false")) {
            throw mistake(Message.of("content.must-be.yes-or-no", called));
        }
        return text().matches("(?i)yes|true");
    }

    private int keyLine(String name) {
        return tuples().stream()
                .map(NodeTuple::getKeyNode)
                .filter(it -> it instanceof ScalarNode scalar
                        && scalar.getValue().strip().equals(name))
                .mapToInt(it -> YamlText.line(it.getStartMark()))
                .findFirst()
                .orElse(1);
    }

    private List<NodeTuple> tuples() {
        return node instanceof MappingNode mapping ? mapping.getValue() : List.of();
    }

    private Yaml child(String name, Message called, Node value) {
        return new Yaml(file, this, name, 0, called, value);
    }

    Node node() {
        return node;
    }

    @Nullable
    Yaml parent() {
        return parent;
    }

    /** The key that it stands under, or "" for an item of a list. */
    String key() {
        return key;
    }

    /** Its place in a list, counted from 1, or 0 if it is in none. */
    int place() {
        return place;
    }

    int line() {
        return YamlText.line(node.getStartMark());
    }

    boolean hasKey(String name) {
        return key.equals(name);
    }

    boolean isBelow(String name) {
        return key.equals(name) || (parent != null && parent.isBelow(name));
    }

    String raw() {
        return node instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
    }

    Optional<String> rawName() {
        return tupleOf("name")
                .map(it -> child("", Message.EMPTY, it.getValueNode()).raw());
    }

    /** Whether the value of a key has been dropped. */
    boolean lost(String name) {
        return tupleOf(name)
                .filter(it -> file.repairs.dropped.contains(it.getValueNode()))
                .isPresent();
    }

    boolean hasLostParts() {
        Stream<Node> parts = node instanceof SequenceNode list
                ? list.getValue().stream()
                : tuples().stream().map(NodeTuple::getValueNode);
        return parts.anyMatch(file.repairs.dropped::contains);
    }

    private Optional<NodeTuple> tupleOf(String name) {
        return tuples().stream()
                .filter(it -> child("", Message.EMPTY, it.getKeyNode()).raw().equals(name))
                .findFirst();
    }
}
