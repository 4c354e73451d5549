package orbitlab.server.templates;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.ConditionalExpression;
import org.thymeleaf.standard.expression.DefaultExpression;
import org.thymeleaf.standard.expression.FragmentExpression;
import org.thymeleaf.standard.expression.GenericTokenExpression;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.StandardExpressions;
import org.thymeleaf.standard.expression.TextLiteralExpression;
import org.thymeleaf.standard.expression.VariableExpression;
import org.thymeleaf.util.EvaluationUtils;

/**
 * Compiles the expressions of one template. Thymeleaf parses them all, and works out those that have no short cut here.
 * The value of ~{…} is a {@link Part}, or null where there is no such fragment.
 *
 * @param page the page that first needed them, which serves the parser and is not kept
 */
record Terms(String template, Fragments fragments, IExpressionContext page) {
    Term of(String text) {
        return of(
                StandardExpressions.getExpressionParser(page.getConfiguration()).parseExpression(page, text));
    }

    Term of(IStandardExpression expression) {
        if (expression instanceof VariableExpression variable) {
            return QuickExpressions.parse(variable.getExpression()).orElse(expression::execute);
        } else if (expression instanceof TextLiteralExpression || expression instanceof GenericTokenExpression) {
            Object constant = expression.execute(page);
            return values -> constant;
        } else if (expression instanceof ConditionalExpression choice) {
            Term condition = of(choice.getConditionExpression());
            Term yes = of(choice.getThenExpression());
            Term no = of(choice.getElseExpression());
            return values -> (EvaluationUtils.evaluateAsBoolean(condition.in(values)) ? yes : no).in(values);
        } else if (expression instanceof DefaultExpression choice) {
            Term first = of(choice.getQueriedExpression());
            Term otherwise = of(choice.getDefaultExpression());
            return values -> {
                Object value = first.in(values);
                return value == null ? otherwise.in(values) : value;
            };
        }
        return expression instanceof FragmentExpression fragment ? fragment(fragment) : expression::execute;
    }

    private Term fragment(FragmentExpression expression) {
        if (!expression.hasFragmentSelector() && expression.getTemplateName() == null) {
            return values -> Part.NOTHING;
        }
        // The term is kept for good, so it must not hold this record, and with it a visitor's page.
        String own = template;
        Fragments known = fragments;
        Term file = expression.getTemplateName() == null ? values -> own : of(expression.getTemplateName());
        Term selector = of(expression.getFragmentSelector());
        List<Assignation> given =
                expression.hasParameters() ? expression.getParameters().getAssignations() : List.of();
        Term[] arguments = given.stream().map(it -> of(it.getRight())).toArray(Term[]::new);
        List<String> names = expression.hasSyntheticParameters()
                ? null
                : given.stream()
                        .map(it -> it.getLeft().getStringRepresentation())
                        .toList();
        return values -> {
            Fragments.Compiled found = known.find(
                    Objects.toString(file.in(values)), Objects.toString(selector.in(values)), ((Locals) values).page());
            return found == null
                    ? null
                    : call(
                            found.body(),
                            names == null ? found.parameters() : names,
                            QuickExpressions.all(arguments, values));
        };
    }

    private static Part call(Part body, List<String> names, @Nullable Object[] arguments) {
        if (names.size() != arguments.length) {
            throw new IllegalArgumentException("A fragment that takes " + names + " is given " + arguments.length);
        }
        return (values, out) -> {
            Locals inside = values;
            for (int i = 0; i < arguments.length; i++) {
                inside = inside.with(names.get(i), arguments[i]);
            }
            body.write(inside, out);
        };
    }
}
