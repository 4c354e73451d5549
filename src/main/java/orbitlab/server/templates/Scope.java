package orbitlab.server.templates;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.expression.IExpressionObjects;

/** The values that a compiled fragment can name: its own and its callers', the latest first, and then the page's. */
final class Scope implements IExpressionContext {
    private final ITemplateContext page;
    private final @Nullable Scope outer;
    private final String name;
    private final int hash;
    private final @Nullable Object value;

    Scope(ITemplateContext page) {
        this(page, null, "", null);
    }

    private Scope(ITemplateContext page, @Nullable Scope outer, String name, @Nullable Object value) {
        this.page = page;
        this.outer = outer;
        this.name = name;
        this.hash = name.hashCode();
        this.value = value;
    }

    Scope with(String newName, @Nullable Object newValue) {
        return new Scope(page, this, newName, newValue);
    }

    /** The same values, in the only form from which Thymeleaf's own evaluator reads them. */
    ITemplateContext forThymeleaf() {
        return new TemplateValues(getConfiguration(), page.getTemplateData(), Map.of(), this);
    }

    ITemplateContext page() {
        return page;
    }

    @Override
    public @Nullable Object getVariable(String wanted) {
        int wantedHash = wanted.hashCode();
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (scope.hash == wantedHash && scope.name.equals(wanted)) {
                return scope.value;
            }
        }
        return page.getVariable(wanted);
    }

    @Override
    public boolean containsVariable(String wanted) {
        return getVariableNames().contains(wanted);
    }

    @Override
    public Set<String> getVariableNames() {
        Set<String> names = new HashSet<>(page.getVariableNames());
        for (Scope scope = this; scope.outer != null; scope = scope.outer) {
            names.add(scope.name);
        }
        return names;
    }

    @Override
    public IEngineConfiguration getConfiguration() {
        return page.getConfiguration();
    }

    @Override
    public IExpressionObjects getExpressionObjects() {
        return page.getExpressionObjects();
    }

    @Override
    public Locale getLocale() {
        return page.getLocale();
    }
}
