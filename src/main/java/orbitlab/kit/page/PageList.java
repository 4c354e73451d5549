package orbitlab.kit.page;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;

/** The declared pages. The first is the one that a content file means if it names none. */
public record PageList(List<PageDeclaration> all) {
    public PageList(PageDeclaration... pages) {
        this(List.of(pages));
    }

    public PageDeclaration usual() {
        return all.get(0);
    }

    public Optional<PageDeclaration> at(String path) {
        return all.stream().filter(page -> page.path().equals(path)).findFirst();
    }

    /** The pages that a lab can be set on. */
    public PageList withResults() {
        return new PageList(all.stream().filter(PageDeclaration::hasResults).toList());
    }

    /** The page that a content file names, with or without its slash. */
    public PageDeclaration read(Yaml name) {
        String path = "/" + name.text().replaceFirst("^/", "");
        return all.stream()
                .filter(page -> page.path().equalsIgnoreCase(path))
                .findFirst()
                .orElseThrow(() -> name.mistake(Message.of(
                        "page.unknown",
                        all.stream().map(page -> page.path().substring(1)).collect(Collectors.joining(", ")))));
    }
}
