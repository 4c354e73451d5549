package orbitlab.platform.content;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import org.jspecify.annotations.Nullable;

/** One or more mistakes in a content file.  */
public final class ContentError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Mistake> mistakes;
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

    public ContentError(String file, int line, Message cause) {
        this(List.of(new Mistake(file, line, cause)), null, new Recovery(Recovery.Kind.USUAL, ""));
    }

    private ContentError(List<Mistake> mistakes, @Nullable Yaml place, Recovery recovery) {
        super(null, null, false, false);
        this.mistakes = mistakes;
        this.place = place;
        this.recovery = recovery;
    }

    /** Several mistakes as one, in the order of their lines. */
    static ContentError of(List<ContentError> all) {
        List<Mistake> sorted = all.stream()
                .flatMap(error -> error.mistakes.stream())
                .sorted(Comparator.comparingInt(Mistake::line))
                .distinct()
                .toList();
        return new ContentError(sorted, null, new Recovery(Recovery.Kind.USUAL, ""));
    }

    /** The same mistake, with more said after it. */
    public ContentError adding(Message words) {
        return new ContentError(
                mistakes.stream()
                        .map(it -> new Mistake(it.file(), it.line(), it.cause().then(words)))
                        .toList(),
                place,
                recovery);
    }

    /** The same mistake, with the value that was most likely meant. */
    public ContentError meaning(String value) {
        return at(place, Recovery.Kind.VALUE, value);
    }

    /** The same, as a mere consequence of an earlier mistake. */
    public ContentError asFollowOn() {
        return at(place, Recovery.Kind.FOLLOW_ON, "");
    }

    public List<Mistake> mistakes() {
        return mistakes;
    }

    @Override
    public String getMessage() {
        return mistakes.stream().map(it -> it.message().in(Messages.ENGLISH)).collect(Collectors.joining("\n"));
    }

    ContentError at(@Nullable Yaml value, Recovery.Kind kind, String text) {
        return new ContentError(mistakes, value, new Recovery(kind, text));
    }

    @Nullable
    Yaml place() {
        return place;
    }

    Recovery recovery() {
        return recovery;
    }
}
