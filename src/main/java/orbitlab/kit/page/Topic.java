package orbitlab.kit.page;

import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;

/** The groups of pages under Investigate, in order. */
public enum Topic {
    THROWS,
    OBSERVATIONS,
    REAL_PROBLEMS;

    public Message title() {
        return Message.of("page.topic." + Slug.of(this));
    }
}
