package orbitlab.platform.content;

import orbitlab.platform.text.Message;

/** One mistake in a content file, and where it is. */
public record Mistake(String file, int line, Message cause) {
    /** As "file:line: cause". */
    public Message message() {
        return Message.of("content.at", file, line, cause);
    }
}
