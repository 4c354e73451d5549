package orbitlab.server.templates;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import ognl.ASTAdd;
import ognl.ASTAnd;
import ognl.ASTChain;
import ognl.ASTConst;
import ognl.ASTEq;
import ognl.ASTGreater;
import ognl.ASTLess;
import ognl.ASTLessEq;
import ognl.ASTList;
import ognl.ASTMethod;
import ognl.ASTNot;
import ognl.ASTNotEq;
import ognl.ASTOr;
import ognl.ASTProperty;
import ognl.ASTTest;
import ognl.Node;
import ognl.Ognl;
import ognl.OgnlException;
import ognl.OgnlOps;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.OGNLVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * A short cut for the common ${…} expressions. OGNL parses them and supplies the operators, but does not walk its tree on
 * each use, where it would weigh overloads and check access every time. An expression of any other kind goes its usual way.
 */
final class QuickExpressions implements IStandardVariableExpressionEvaluator {
    private final IStandardVariableExpressionEvaluator usual = new OGNLVariableExpressionEvaluator(false);
    private final Map<String, Optional<Term>> known = new ConcurrentHashMap<>();

    @Override
    public @Nullable Object evaluate(
            IExpressionContext values, IStandardVariableExpression expression, StandardExpressionExecutionContext how) {
        Optional<Term> term = known.get(expression.getExpression());
        if (term == null) {
            term = known.computeIfAbsent(expression.getExpression(), QuickExpressions::parse);
        }
        if (term.isPresent()) {
            return term.get().in(values);
        }
        return usual.evaluate(values instanceof Locals locals ? locals.forThymeleaf() : values, expression, how);
    }

    static Optional<Term> parse(String text) {
        try {
            return Optional.of(term((Node) Ognl.parseExpression(text)));
        } catch (OgnlException uncommon) {
            return Optional.empty();
        }
    }

    private static Term term(Node node) throws OgnlException {
        if (node instanceof ASTConst constant) {
            // OGNL takes 'd' for a character, and 'dv' for text.
            Object value = constant.getValue() instanceof Character letter ? letter.toString() : constant.getValue();
            return values -> value;
        }
        if (node instanceof ASTProperty) {
            String name = name(node);
            return values -> values.getVariable(name);
        }
        if (node instanceof ASTChain chain && !chain.isNullSafe()) {
            Term term = term(node.jjtGetChild(0));
            for (int i = 1; i < node.jjtGetNumChildren(); i++) {
                term = member(term, node.jjtGetChild(i));
            }
            return term;
        }
        return operation(node, children(node));
    }

    private static Term operation(Node node, Term[] parts) throws OgnlException {
        if (node instanceof ASTAnd || node instanceof ASTOr) {
            boolean decisive = node instanceof ASTOr;
            return Arrays.stream(parts)
                    .reduce((left, right) -> values -> {
                        Object first = left.in(values);
                        return OgnlOps.booleanValue(first) == decisive ? first : right.in(values);
                    })
                    .orElseThrow();
        } else if (node instanceof ASTNot) {
            return values -> !OgnlOps.booleanValue(parts[0].in(values));
        } else if (node instanceof ASTTest) {
            return values -> parts[OgnlOps.booleanValue(parts[0].in(values)) ? 1 : 2].in(values);
        } else if (node instanceof ASTList) {
            return values -> Arrays.asList(all(parts, values));
        } else if (node instanceof ASTAdd) {
            return between(parts, OgnlOps::add);
        } else if (node instanceof ASTEq) {
            return between(parts, OgnlOps::equal);
        } else if (node instanceof ASTNotEq) {
            return between(parts, (left, right) -> !OgnlOps.equal(left, right));
        } else if (node instanceof ASTGreater) {
            return between(parts, OgnlOps::greater);
        } else if (node instanceof ASTLess) {
            return between(parts, OgnlOps::less);
        } else if (node instanceof ASTLessEq) {
            return between(parts, (left, right) -> !OgnlOps.greater(left, right));
        }
        throw new OgnlException("There is no short cut for " + node);
    }

    private static Term between(Term[] parts, BiFunction<@Nullable Object, @Nullable Object, Object> operator) {
        return Arrays.stream(parts)
                .reduce((left, right) -> values -> operator.apply(left.in(values), right.in(values)))
                .orElseThrow();
    }

    private static Term member(Term owner, Node node) throws OgnlException {
        if (node instanceof ASTMethod method) {
            Term[] arguments = children(node);
            var call = new MethodCall(method.getMethodName(), arguments.length);
            return values -> call.on(owner.in(values), all(arguments, values));
        }
        String name = name(node);
        var getter = new MethodCall(name, 0);
        return values -> {
            Object target = owner.in(values);
            return target instanceof Map<?, ?> map ? map.get(name) : getter.on(target);
        };
    }

    private static String name(Node node) throws OgnlException {
        if (node instanceof ASTProperty property && !property.isIndexedAccess()) {
            return ((ASTConst) node.jjtGetChild(0)).getValue().toString();
        }
        throw new OgnlException("There is no short cut for " + node);
    }

    private static Term[] children(Node node) throws OgnlException {
        Term[] terms = new Term[node.jjtGetNumChildren()];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = term(node.jjtGetChild(i));
        }
        return terms;
    }

    static @Nullable Object[] all(Term[] terms, IExpressionContext values) {
        @Nullable Object[] results = new Object[terms.length];
        for (int i = 0; i < terms.length; i++) {
            results[i] = terms[i].in(values);
        }
        return results;
    }
}
