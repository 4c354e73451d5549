package orbitlab.platform.server;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import orbitlab.platform.text.Fallback;

/** Writes a page's HTML, with each run of text between the marks of a {@link Fallback} in an element that says it is English. */
final class FallbackWriter extends FilterWriter {
    /** The elements that cannot hold a span. */
    private static final Set<String> PLAIN = Set.of("script", "title", "textarea", "option", "text", "tspan", "desc");

    private final StringBuilder tagName = new StringBuilder();
    private boolean inTag;
    private boolean naming;
    private boolean inSpan;
    private int depth;

    FallbackWriter(Writer html) {
        super(html);
    }

    @Override
    public void write(int character) throws IOException {
        write(new char[] {(char) character}, 0, 1);
    }

    @Override
    public void write(String text, int start, int length) throws IOException {
        write(text.toCharArray(), start, length);
    }

    /** Text has its "&lt;" escaped, and an attribute its "&gt;", so the first of each starts or ends a tag. */
    @Override
    public void write(char[] text, int start, int length) throws IOException {
        int done = start;
        for (int at = firstToFollow(text, start, start + length); at < start + length; at++) {
            char next = text[at];
            boolean mark = next == Fallback.START || next == Fallback.END;
            if (mark || (inSpan ? next == '<' : depth > 0 && startsRun(next))) {
                out.write(text, done, at - done);
                done = mark ? at + 1 : at;
                setSpan(!mark && !inSpan);
                depth = Math.max(0, depth + (next == Fallback.START ? 1 : mark ? -1 : 0));
            }
            if (inTag || next == '<') {
                followTag(next);
            }
        }
        out.write(text, done, start + length - done);
    }

    /** Outside a fallback, nothing matters before the last tag that starts ahead of the next mark. */
    private int firstToFollow(char[] text, int start, int end) {
        if (depth > 0) {
            return start;
        }
        int at = start;
        while (at < end && text[at] < Fallback.START) {
            at++;
        }
        do {
            at--;
        } while (at > start && text[at] != '<');
        return Math.max(start, at);
    }

    private boolean startsRun(char next) {
        return !inTag && next != '<' && !Character.isWhitespace(next) && !PLAIN.contains(tagName.toString());
    }

    private void setSpan(boolean open) throws IOException {
        if (open != inSpan) {
            out.write(open ? "<span lang=\"en\">" : "</span>");
            inSpan = open;
        }
    }

    private void followTag(char next) {
        if (next == '<') {
            tagName.setLength(0);
            inTag = true;
            naming = true;
        } else if (naming && next > ' ' && next != '>') {
            tagName.append(next);
        } else {
            naming = false;
            inTag = next != '>';
        }
    }
}
