package orbitlab.server.templates;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import ognl.AbstractMemberAccess;
import ognl.MemberAccess;
import ognl.Ognl;
import ognl.OgnlContext;
import ognl.OgnlException;
import ognl.OgnlRuntime;
import org.jspecify.annotations.Nullable;

/**
 * One place where a template calls a method or reads a property. If only one public method can be meant, and it is given
 * only text, it is looked up once for each class. OGNL chooses among overloads and converts other values.
 */
final class MethodCall {
    private static final MemberAccess PUBLIC = new AbstractMemberAccess() {
        @Override
        public boolean isAccessible(OgnlContext context, Object target, Member member, String property) {
            return Modifier.isPublic(member.getModifiers());
        }
    };

    private final String name;
    private final int arguments;
    private final Map<Class<?>, Found> found = new ConcurrentHashMap<>();

    /** Nearly every place meets one class only. Threads may overwrite each other's, which costs only a lookup. */
    private Found last = new Found(Void.class, null);

    private record Found(Class<?> type, @Nullable Method method) {}

    MethodCall(String name, int arguments) {
        this.name = name;
        this.arguments = arguments;
    }

    @Nullable
    Object on(@Nullable Object target, @Nullable Object... values) {
        if (target == null) {
            throw new IllegalArgumentException("The template asks null for “" + name + "”");
        }
        Found known = last;
        if (known.type != target.getClass()) {
            known = found.computeIfAbsent(
                    target.getClass(), type -> new Found(type, find(type).orElse(null)));
            last = known;
        }
        Method method = known.method;
        for (Object value : values) {
            method = value instanceof String ? method : null;
        }
        try {
            return method != null
                    ? method.invoke(target, values)
                    : OgnlRuntime.callMethod(Ognl.createDefaultContext(target, PUBLIC), target, name, values);
        } catch (IllegalAccessException | InvocationTargetException | OgnlException e) {
            throw new IllegalStateException(e);
        }
    }

    private Optional<Method> find(Class<?> type) {
        String capital = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        return Stream.of(name, "get" + capital, "is" + capital)
                .flatMap(spelling -> family(type)
                        .map(each -> Arrays.stream(each.getMethods())
                                .filter(it -> it.getName().equals(spelling) && it.getParameterCount() == arguments)
                                .filter(it -> !it.isBridge() && it.trySetAccessible())
                                .toList()))
                .filter(methods -> !methods.isEmpty())
                .findFirst()
                .filter(methods -> methods.size() == 1)
                .map(methods -> methods.get(0))
                .filter(it ->
                        Arrays.stream(it.getParameterTypes()).allMatch(kind -> kind.isAssignableFrom(String.class)));
    }

    /** A hidden class of Java's own, such as that of List.of(), can be called only through what it extends. */
    private static Stream<Class<?>> family(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                        .flatMap(MethodCall::family));
    }
}
