package orbitlab.kit.page;

import orbitlab.platform.text.Words;

/** The groups of pages under Investigate, in order. */
public enum Topic {
    THROWS,
    OBSERVATIONS,
    REAL_PROBLEMS;

    public String title() {
        return Words.say("page.topic." + Words.slug(this));
    }
}
