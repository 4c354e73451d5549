package orbitlab.teaching.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Labs;
import orbitlab.course.scenarios.Scenarios;
import orbitlab.platform.content.Content;
import orbitlab.platform.content.ContentFolder;
import orbitlab.platform.content.Mistake;
import orbitlab.platform.content.TextDecoder;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.classes.store.ContentRepository;
import orbitlab.teaching.classes.store.Database;

/** Keeps the running site in step with the content folder and with what teachers have saved. */
public final class ContentLibrary {
    private final Labs labs;
    private final Scenarios scenarios;
    private final Optional<ContentFolder> folder;
    private final ContentRepository store;
    private final AtomicLong contentVersion = new AtomicLong();

    /** The last good version of each of the folder's files, by the file's name. */
    private final Map<String, Draft> files = new LinkedHashMap<>();

    private final Map<String, Long> saved = new HashMap<>();
    private final Map<String, List<Message>> troubles = new ConcurrentHashMap<>();
    private String fingerprint;

    public ContentLibrary(Content content, Labs labs, Scenarios scenarios, Database database) {
        this.labs = labs;
        this.scenarios = scenarios;
        folder = content.folder();
        fingerprint = folder.map(ContentFolder::fingerprint).orElse("");
        store = new ContentRepository(database);
        labs.all().stream()
                .filter(it -> content.isAdded(it.source()))
                .forEach(it -> files.put(it.source().fileName(), Draft.of(it)));
        scenarios.all().stream()
                .filter(it -> content.isAdded(it.source().orElseThrow()))
                .forEach(it -> files.put(it.source().orElseThrow().fileName(), Draft.of(it, scenarios)));
    }

    /** What is doubtful in the folder's files. */
    public synchronized List<Message> warnings() {
        return files.values().stream()
                .flatMap(it -> it.warnings().stream())
                .map(Mistake::message)
                .toList();
    }

    /** Whether a file has a stray byte. It loads, but is a mistake all the same. */
    public synchronized boolean hasStrayBytes() {
        return files.values().stream().anyMatch(it -> !it.source().strayBytes().isEmpty());
    }

    /** Counts the changes since start-up. */
    public long contentVersion() {
        return contentVersion.get();
    }

    /** Loads what is saved, and from then on looks for changes every second, and reports them. */
    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the program ends.
    public void watch(Consumer<Message> report) {
        refreshSaved(report);
        if (folder.isEmpty() && !store.database().isShared()) {
            return;
        }
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(work -> {
            var thread = new Thread(work, "content");
            thread.setDaemon(true);
            return thread;
        });
        clock.scheduleWithFixedDelay(
                () -> {
                    try {
                        refresh(report);
                    } catch (RuntimeException fault) {
                        // A scheduled executor cancels a task that throws.
                        report.accept(
                                Message.of("authoring.fault", fault.getClass().getName()));
                    }
                },
                1,
                1,
                TimeUnit.SECONDS);
    }

    /** Takes in whatever has changed in the folder, or been saved by another copy of the server. */
    public void refresh(Consumer<Message> report) {
        folder.ifPresent(it -> refreshFolder(it, report));
        refreshSaved(report);
    }

    Draft read(String fileName, byte[] bytes, int lastVariant) {
        return Draft.read(fileName, bytes, labs, scenarios, lastVariant);
    }

    /** The mistakes of files whose last good version is still in use. */
    List<Message> troubles() {
        return new TreeMap<>(troubles).values().stream().flatMap(List::stream).toList();
    }

    synchronized boolean isSaved(String key) {
        return saved.containsKey(key);
    }

    synchronized void save(Draft draft) {
        store.save(draft.kind(), draft.name(), draft.source().fileText());
        put(draft);
        saved.put(draft.key(), 0L);
    }

    synchronized void delete(String key) {
        if (isSaved(key)) {
            store.delete(key.split("/", -1)[0], key.split("/", -1)[1]);
            saved.remove(key);
            remove(key);
        }
    }

    private synchronized void refreshFolder(ContentFolder watched, Consumer<Message> report) {
        String now = watched.fingerprint();
        if (now.equals(fingerprint)) {
            return;
        }
        fingerprint = now;
        List<Message> faults = new ArrayList<>();
        Map<String, byte[]> present = watched.read(faults);
        faults.forEach(report);
        troubles.keySet().retainAll(present.keySet());
        // If the folder could not be read, keep the files that were loaded before.
        if (faults.isEmpty()) {
            List.copyOf(files.keySet()).stream()
                    .filter(name -> !present.containsKey(name))
                    .forEach(name ->
                            remove(Objects.requireNonNull(files.remove(name)).key()));
        }
        present.forEach((name, bytes) -> refreshFile(name, bytes, report));
    }

    private void refreshFile(String name, byte[] bytes, Consumer<Message> report) {
        Draft last = files.get(name);
        if (last != null && last.source().fileText().equals(TextDecoder.decode(bytes))) {
            troubles.remove(name);
            return;
        }
        Draft draft = read(name, bytes, Labs.EVERY_VARIANT);
        List<Mistake> mistakes = draft.mistakes();
        if (draft.isGood()
                && files.entrySet().stream()
                        .anyMatch(it ->
                                !it.getKey().equals(name) && it.getValue().key().equals(draft.key()))) {
            mistakes = draft.source()
                    .get("name")
                    .mistake(Message.of("content.name-taken." + draft.kind(), draft.name()))
                    .mistakes();
        }
        if (mistakes.isEmpty()) {
            if (last != null && !last.key().equals(draft.key())) {
                remove(last.key());
            }
            files.put(name, draft);
            troubles.remove(name);
            put(draft);
            report.accept(Message.of("authoring.reread", name));
            draft.warnings().stream().map(Mistake::message).forEach(report);
        } else {
            List<Message> said = Stream.concat(
                            Stream.of(Message.of(last == null ? "authoring.not-added" : "authoring.kept", name)),
                            mistakes.stream().map(Mistake::message))
                    .toList();
            if (!said.equals(troubles.put(name, said))) {
                said.forEach(report);
            }
        }
    }

    private synchronized void refreshSaved(Consumer<Message> report) {
        try {
            Map<String, ContentRepository.Entry> present = store.all().stream()
                    .collect(Collectors.toMap(
                            it -> it.kind() + "/" + it.name(), it -> it, (a, b) -> a, LinkedHashMap::new));
            saved.keySet().stream().filter(key -> !present.containsKey(key)).forEach(this::remove);
            saved.keySet().retainAll(present.keySet());
            present.forEach((key, entry) -> {
                if (!Objects.equals(saved.get(key), entry.saved())) {
                    Draft draft = read(
                            key,
                            store.yaml(entry.kind(), entry.name()).orElse("").getBytes(UTF_8),
                            0);
                    draft.mistakes().stream().map(Mistake::message).forEach(report);
                    put(draft);
                    saved.put(key, entry.saved());
                }
            });
        } catch (Refusal away) {
            // The store is unavailable, which the pages of classes report. Keep what was loaded.
        }
    }

    private void put(Draft draft) {
        draft.lab().ifPresent(labs::put);
        draft.scenario().ifPresent(scenarios::put);
        contentVersion.incrementAndGet();
    }

    private void remove(String key) {
        String name = key.split("/", -1)[1];
        if (key.startsWith("lab/")) {
            labs.remove(name);
        } else {
            scenarios.remove(name);
        }
        contentVersion.incrementAndGet();
    }
}
