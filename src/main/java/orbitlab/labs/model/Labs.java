package orbitlab.labs.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import orbitlab.content.Content;
import orbitlab.page.PageList;

/** All the labs, in teaching order. */
public final class Labs {
    private final Map<String, Lab> byName;

    /** A teacher's lab is worked through in every variant; ours are by the tests. */
    public Labs(Content content, PageList pages) {
        byName = content.read("lab", file -> {
            var lab = new Lab(file, pages.withResults());
            return LabCheck.upTo(lab, content.isAdded(file) ? lab.distinctVariants() : 0);
        });
    }

    public List<Lab> all() {
        return List.copyOf(byName.values());
    }

    public Optional<Lab> find(String name) {
        return Optional.ofNullable(byName.get(name.strip().toLowerCase(Locale.ROOT)));
    }
}
