package orbitlab.platform.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.snakeyaml.engine.v2.nodes.Node;

/**
 * Finds all of a file's mistakes in one go. It reads the file, mends or drops the first faulty value in its own copy, and
 * reads it again. What merely follows from such a repair is not reported.
 */
final class ErrorRecovery {
    /** Stands in for an answer whose value cannot be known. */
    static final String UNKNOWN = "1+0";

    private static final int MOST = 60;
    private static final Set<String> WORDS =
            Set.of("title", "teaches", "story", "summary", "question", "ask", "text", "because", "says", "model");

    /** With one of these, another key is not needed. */
    private static final Set<String> INSTEAD_OF_OTHERS = Set.of("shown", "choices");

    /** Without any of these, the problem is no longer the one that its author meant. */
    private static final Set<String> PROBLEM = Set.of("numbers", "query", "with", "page", "given");

    final IdentityHashMap<Node, String> values = new IdentityHashMap<>();
    final IdentityHashMap<Node, String> keys = new IdentityHashMap<>();
    final IdentityHashMap<Node, Map<String, String>> added = new IdentityHashMap<>();
    final Set<Node> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
    final Set<String> lostNames = new HashSet<>();
    boolean solvable = true;

    /** Returns what the reader makes of a file, or throws all its mistakes. */
    <T> T readReportingAll(Yaml file, Function<Yaml, T> reader) {
        List<ContentError> found = new ArrayList<>();
        for (int round = 0; round < MOST; round++) {
            try {
                T read = reader.apply(file);
                if (found.isEmpty()) {
                    return read;
                }
                break;
            } catch (ContentError mistake) {
                Yaml place = mistake.place();
                if (found.isEmpty() || place == null || !follows(mistake, place)) {
                    found.add(mistake);
                }
                if (place == null || !repair(mistake.recovery(), place)) {
                    break;
                }
            }
        }
        throw ContentError.of(found);
    }

    private boolean follows(ContentError mistake, Yaml place) {
        return switch (mistake.recovery().kind()) {
            case FOLLOW_ON -> true;
            case MISSING ->
                place.lost(mistake.recovery().text())
                        || INSTEAD_OF_OTHERS.stream().anyMatch(place::lost);
            case KEY -> false;
            case USUAL, VALUE -> values.containsKey(place.node()) || place.hasLostParts();
        };
    }

    /** Repairs or drops a faulty value, and says whether the file can be read again. */
    private boolean repair(ContentError.Recovery recovery, Yaml place) {
        if (values.containsKey(place.node())) {
            return dropQuestion(place);
        }
        if (recovery.kind() == ContentError.Recovery.Kind.MISSING) {
            Optional<String> value = standIn(recovery.text(), place).filter(it -> !it.equals(UNKNOWN));
            value.ifPresent(it ->
                    added.computeIfAbsent(place.node(), node -> new HashMap<>()).put(recovery.text(), it));
            return value.isPresent() || (place.isBelow("slips") ? dropped.add(place.node()) : dropQuestion(place));
        }
        if (recovery.kind() == ContentError.Recovery.Kind.KEY
                && !recovery.text().isEmpty()) {
            return keys.put(place.node(), recovery.text()) == null;
        }
        if (place.hasKey("name")) {
            lostNames.add(place.raw());
        }
        if (recovery.kind() == ContentError.Recovery.Kind.VALUE) {
            return values.put(place.node(), recovery.text()) == null;
        }
        solvable &= PROBLEM.stream().noneMatch(place::isBelow);
        if (place.isBelow("numbers") && place.parent() != null && place.parent().hasKey("numbers")) {
            lostNames.add(place.key());
        }
        Optional<String> value =
                recovery.kind() == ContentError.Recovery.Kind.KEY ? Optional.empty() : standIn(place.key(), place);
        if (value.isPresent()) {

            return values.put(place.node(), value.get()) == null;
        }
        return (place.hasKey("choices") || isQuestion(place))
                ? dropQuestion(place)
                : place.parent() != null && dropped.add(place.node());
    }

    private static Optional<String> standIn(String key, Yaml place) {
        if (PROBLEM.stream().anyMatch(place::isBelow)) {
            return Optional.empty();
        }
        return switch (key) {
            case "name" -> Optional.of("line" + place.line());
            case "stage" -> Optional.of("calculate");
            case "answer" -> Optional.of(UNKNOWN).filter(it -> place.isBelow("questions"));
            default -> Optional.of("…").filter(it -> WORDS.contains(key));
        };
    }

    private static boolean isQuestion(Yaml value) {
        return value.parent() != null && value.parent().hasKey("questions");
    }

    private boolean dropQuestion(Yaml inside) {
        for (Yaml value = inside; value != null; value = value.parent()) {
            if (isQuestion(value)) {
                lostNames.addAll(value.rawName().stream().toList());
                return dropped.add(value.node());
            }
        }
        return false;
    }
}
