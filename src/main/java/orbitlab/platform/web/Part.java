package orbitlab.platform.web;

import java.util.stream.Stream;
import orbitlab.platform.text.Slug;

/** Which part of a page a request wants. The page's script names it in the parameter "part". */
public enum Part {
    /** The whole page. */
    PAGE,
    /** The page as an update needs it at once: what is marked data-later is empty, and a posted form gets no redirect. */
    NOW,
    /** The figures and words that follow a gesture, as JSON. With "slider", there is a frame for each stop of that slider. */
    FRAME,
    /** The figures of the walkthrough's steps. */
    DIAGRAMS;

    /** The part that a query names. Any other value means the whole page. */
    public static Part in(Query query) {
        return Stream.of(values())
                .filter(part -> Slug.of(part).equals(query.get("part")))
                .findFirst()
                .orElse(PAGE);
    }
}
