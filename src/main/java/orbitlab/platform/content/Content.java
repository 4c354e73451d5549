package orbitlab.platform.content;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import orbitlab.platform.BundledFiles;
import orbitlab.platform.text.ContentText;
import orbitlab.platform.text.Language;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;

/**
 * The scenarios and labs: ours, then a teacher's. No request ever names a file.
 * Mistakes are gathered, so that one start reports them all.
 */
public final class Content {
    private static final List<String> KINDS = List.of("scenario", "lab");

    private final List<Yaml> files = new ArrayList<>();
    private final List<Message> mistakes = new ArrayList<>();

    private final int bundled;
    private Optional<ContentFolder> folder = Optional.empty();
    private Map<Locale, List<Language.Source>> languages = Map.of();

    /** The files that have been read with no mistake, by kind and name, such as "lab/hohmann". */
    private final Map<String, Yaml> inUse = new LinkedHashMap<>();

    /** The content that ships with the program. */
    public Content() {
        this(BundledFiles.folder("content", "", ".*\\.yaml"));
    }

    /** @param shipped the files that count as the program's own, by name */
    public Content(Map<String, byte[]> shipped) {
        shipped.forEach(this::add);
        bundled = files.size();
    }

    /** Adds the files of a teacher's folder. Its languages are then the whole program's. */
    public Content addFolder(Path added) {
        folder = Optional.of(new ContentFolder(added));
        folder.get().read(mistakes).forEach(this::add);
        languages = folder.get().languages(mistakes);
        languages.forEach(Languages::add);
        return this;
    }

    /** The files of each language in the teacher's folder. */
    public Map<Locale, List<Language.Source>> languages() {
        return languages;
    }

    /** The words of all the labs and scenarios that have been read. */
    List<ContentText> texts() {
        return inUse.values().stream()
                .flatMap(file -> ContentWords.in(file).stream())
                .toList();
    }

    /** The language of a lab or a scenario, such as "lab/hohmann". The site's own messages are in English. */
    String writtenIn(String prefix) {
        return inUse.containsKey(prefix) ? ContentWords.language(inUse.get(prefix)) : "en";
    }

    public Optional<ContentFolder> folder() {
        return folder;
    }

    /** Reads a file as far as its kind. */
    public static Yaml open(String file, byte[] bytes) {
        Yaml root = Yaml.read(file, bytes);
        if (!KINDS.contains(kind(root))) {
            throw root.get("kind").mistake(Message.of("content.kind"));
        }
        return root;
    }

    /** Adds one file. */
    public void add(String file, byte[] bytes) {
        try {
            files.add(open(file, bytes));
        } catch (ContentError e) {
            e.mistakes().forEach(mistake -> mistakes.add(mistake.message()));
        }
    }

    /**
     * Reads the files of one kind, by their "name". A teacher's file takes the place of ours of the same name, so that
     * a folder keeps working when a later release adds that name.
     */
    public <T> Map<String, T> read(String kind, Function<Yaml, T> reader) {
        Map<String, T> read = new LinkedHashMap<>();
        List<String> own = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            Yaml file = files.get(i);
            try {
                if (kind(file).equals(kind)) {
                    T made = reader.apply(file);
                    String name = file.get("name").name();
                    if (own.contains(name)) {
                        throw file.get("name").mistake(Message.of("content.name-taken." + kind, name));
                    }
                    read.put(name, made);
                    inUse.put(kind + "/" + name, file);
                    if (i >= bundled) {
                        own.add(name);
                    }
                }
            } catch (ContentError e) {
                e.mistakes().forEach(mistake -> mistakes.add(mistake.message()));
            }
        }
        return read;
    }

    /** Whether a file is a teacher's, which no test of ours has checked. */
    public boolean isAdded(Yaml file) {
        return files.indexOf(file) >= bundled;
    }

    /** How many files are a teacher's. */
    public int addedCount() {
        return files.size() - bundled;
    }

    /** The mistakes found so far, each as "file:line: cause", for the command line. */
    public List<String> mistakes() {
        return mistakes.stream().map(mistake -> mistake.in(Messages.ENGLISH)).toList();
    }

    public static String kind(Yaml file) {
        return file.get("kind").text().toLowerCase(Locale.ROOT);
    }
}
