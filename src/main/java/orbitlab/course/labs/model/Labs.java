package orbitlab.course.labs.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import orbitlab.kit.page.PageList;
import orbitlab.platform.content.Content;
import orbitlab.platform.content.Yaml;

/** All the labs, in teaching order. A teacher's may come and go while the site runs. */
public final class Labs {
    /** As many variants as a lab can have. */
    public static final int EVERY_VARIANT = Variants.MOST;

    private static final int NO_VARIANT = -1;

    private final PageList pages;
    private final Map<String, Lab> ours = new ConcurrentHashMap<>();
    private volatile Map<String, Lab> byName;

    /** A teacher's lab is worked through in every variant; ours are by the tests. */
    public Labs(Content content, PageList pages) {
        this.pages = pages;
        byName = content.read("lab", file -> {
            Lab lab = read(file, content.isAdded(file) ? EVERY_VARIANT : NO_VARIANT);
            if (!content.isAdded(file)) {
                ours.put(lab.name(), lab);
            }
            return lab;
        });
    }

    /** Reads a lab and works it through up to a variant, or throws all its mistakes. */
    public Lab read(Yaml file, int lastVariant) {
        return file.readReportingAll(mended -> {
            var lab = new Lab(mended, pages.withResults());
            return LabCheck.upTo(lab, Math.min(lastVariant, lab.distinctVariants()));
        });
    }

    public List<Lab> all() {
        return List.copyOf(byName.values());
    }

    public Optional<Lab> find(String name) {
        return Optional.ofNullable(byName.get(name.strip().toLowerCase(Locale.ROOT)));
    }

    /** Our own lab of a name, even if a teacher's has taken its place. */
    public Optional<Lab> shipped(String name) {
        return Optional.ofNullable(ours.get(name));
    }

    public synchronized void put(Lab lab) {
        Map<String, Lab> changed = new LinkedHashMap<>(byName);
        changed.put(lab.name(), lab);
        byName = changed;
    }

    /** Takes a teacher's lab away, and brings back ours of that name if there is one. */
    public synchronized void remove(String name) {
        Map<String, Lab> changed = new LinkedHashMap<>(byName);
        changed.compute(name, (key, theirs) -> ours.get(name));
        byName = changed;
    }
}
