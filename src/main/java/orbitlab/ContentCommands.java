package orbitlab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import orbitlab.platform.content.Content;
import orbitlab.platform.content.TranslationCheck;
import orbitlab.platform.text.Languages;
import orbitlab.teaching.authoring.ContentLibrary;

/** The commands that work on a content folder and then exit. */
record ContentCommands(Flags flags) {
    void check() {
        Content content = new Content().addFolder(flags.check().orElseThrow());
        ContentLibrary library = read(content);
        TranslationCheck.Report translations = new TranslationCheck(content).report();
        translations.missing().forEach(OrbitLab::print);
        translations.mistakes().forEach(OrbitLab::print);
        content.mistakes().forEach(System.out::println);
        library.warnings().forEach(OrbitLab::print);
        boolean faulty = !content.mistakes().isEmpty()
                || library.hasStrayBytes()
                || !translations.mistakes().isEmpty();
        System.out.println(
                faulty ? "Mend these and check again." : "No mistakes. YAML files read: " + content.addedCount());
        System.exit(faulty ? 1 : 0);
    }

    void translate() {
        String tag = flags.translate().orElseThrow();
        if (!Languages.TAG.matcher(tag).matches()) {
            throw new IllegalArgumentException("--translate takes the code of a language, such as fr or pt-BR.");
        }
        Path folder = flags.content()
                .orElseThrow(
                        () -> new IllegalArgumentException("--translate needs --content, the folder to write in."));
        try {
            Content content = new Content().addFolder(Files.createDirectories(folder));
            read(content);
            refuseToLoseText(content);
            Map<String, String> files = new TranslationCheck(content).files(Languages.locale(tag));
            for (var file : files.entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.writeString(path, file.getValue());
            }
            System.out.println("Files written in " + folder.resolve(Languages.FOLDER) + ": " + files.size()
                    + ". Write each translation after its = sign, and then run --check " + folder);
        } catch (IOException e) {
            OrbitLab.exit(1, "Cannot write in " + folder + ": " + e.getMessage());
        }
    }

    /** The files are written anew from what was read of them, so all of each must have been read. */
    private static void refuseToLoseText(Content content) {
        boolean unread = content.languages().values().stream()
                .flatMap(List::stream)
                .anyMatch(file -> !file.read().unreadableLines().isEmpty());
        if (unread || !content.mistakes().isEmpty()) {
            OrbitLab.exit(
                    1, "Nothing was written, because a file cannot be read. Run --check on the folder to see why.");
        }
    }

    private ContentLibrary read(Content content) {
        return Application.of(content, OrbitLab.PAGES, flags.classConfig()).library();
    }
}
