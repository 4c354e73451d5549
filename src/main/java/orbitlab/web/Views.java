package orbitlab.web;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks inside the record that a page hands to its template. */
public final class Views {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .filter(Method::trySetAccessible)
                    .toList();
        }
    };

    private Views() {}

    /** A record's components by name. An empty Optional is null, as a template wants it. */
    public static Map<String, @Nullable Object> values(Record view) {
        Map<String, @Nullable Object> values = new HashMap<>();
        for (Method accessor : ACCESSORS.get(view.getClass())) {
            try {
                Object value = accessor.invoke(view);
                values.put(accessor.getName(), value instanceof Optional<?> maybe ? maybe.orElse(null) : value);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return values;
    }

    /** The things of a kind in a view, and in the records and lists that it holds. */
    public static <T> Stream<T> within(@Nullable Object value, Class<T> kind) {
        if (kind.isInstance(value)) {
            return Stream.of(kind.cast(value));
        }
        Collection<?> parts = value instanceof Record holder
                ? values(holder).values()
                : value instanceof List<?> list ? list : List.of();
        return parts.stream().flatMap(part -> within(part, kind));
    }
}
