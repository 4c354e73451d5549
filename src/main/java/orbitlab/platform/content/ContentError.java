package orbitlab.platform.content;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One or more mistakes in a content file. Each line of its message is "file:line: cause". */
public final class ContentError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final transient @Nullable Yaml place;
    private final transient Recovery recovery;

    /**
     * How to read on past a mistake, so as to find the others.
     *
     * @param text a value or a key to read in place of the faulty one, or that is missing
     */
    record Recovery(Kind kind, String text) {
        enum Kind {
            USUAL,
            VALUE,
            KEY,
            MISSING,
            FOLLOW_ON
        }
    }

    public ContentError(String file, int line, String cause) {
        this(file + ":" + line + ": " + cause, line, null, new Recovery(Recovery.Kind.USUAL, ""));
    }

    private ContentError(String message, int line, @Nullable Yaml place, Recovery recovery) {
        super(message, null, false, false);
        this.line = line;
        this.place = place;
        this.recovery = recovery;
    }

    /** Several mistakes as one, in the order of their lines. */
    static ContentError of(List<ContentError> all) {
        String report = all.stream()
                .sorted(Comparator.comparingInt(it -> it.line))
                .map(ContentError::getMessage)
                .distinct()
                .collect(Collectors.joining("\n"));
        return new ContentError(report, 1, null, new Recovery(Recovery.Kind.USUAL, ""));
    }

    /** The same mistake, with more said after it. */
    public ContentError adding(String words) {
        return new ContentError(getMessage() + " " + words, line, place, recovery);
    }

    /** The same mistake, with the value that was most likely meant. */
    public ContentError meaning(String value) {
        return at(place, Recovery.Kind.VALUE, value);
    }

    /** The same, as a mere consequence of an earlier mistake. */
    public ContentError asFollowOn() {
        return at(place, Recovery.Kind.FOLLOW_ON, "");
    }

    public List<String> lines() {
        return String.valueOf(getMessage()).lines().toList();
    }

    ContentError at(@Nullable Yaml value, Recovery.Kind kind, String text) {
        return new ContentError(String.valueOf(getMessage()), line, value, new Recovery(kind, text));
    }

    @Nullable
    Yaml place() {
        return place;
    }

    Recovery recovery() {
        return recovery;
    }
}
