package orbitlab.course.labs.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.kit.page.Value;
import orbitlab.platform.content.ContentError;
import orbitlab.platform.content.Spelling;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;
import org.jspecify.annotations.Nullable;

/** The names that a formula or a text may use, in layers. An upper layer's value wins. */
record Scope(Map<String, Value> values, @Nullable Scope below) {
    Scope(Map<String, Value> values) {
        this(values, null);
    }

    Scope and(Map<String, Value> more) {
        return new Scope(more, this);
    }

    /** @param source where the name was used, for the mistake if it is not known */
    Value get(String name, Yaml source) {
        for (Scope layer = this; layer != null; layer = layer.below) {
            Value value = layer.values.get(name);
            if (value != null) {
                return value;
            }
        }
        List<String> known = names().distinct().sorted().toList();
        Optional<String> meant = Spelling.nearest(name, known);
        ContentError mistake = source.mistake(
                Spelling.suggesting(meant, Message.of("labs.file.unknown-name", name, String.join(", ", known))));
        if (source.wasSkipped(name)) {
            throw mistake.asFollowOn();
        }
        throw source.isText() && source.text().equals(name) && meant.isPresent()
                ? mistake.meaning(meant.get())
                : mistake;
    }

    Map<String, Value> flattened() {
        Map<String, Value> all = below == null ? new HashMap<>() : below.flattened();
        all.putAll(values);
        return all;
    }

    private Stream<String> names() {
        return Stream.concat(values.keySet().stream(), below == null ? Stream.empty() : below.names());
    }
}
