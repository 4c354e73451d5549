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
final class Locals implements IExpressionContext {
    private final ITemplateContext page;
    private final @Nullable Locals outer;
    private final String name;
    private final int hash;
    private final @Nullable Object value;

    Locals(ITemplateContext page) {
        this(page, null, "", null);
    }

    private Locals(ITemplateContext page, @Nullable Locals outer, String name, @Nullable Object value) {
        this.page = page;
        this.outer = outer;
        this.name = name;
        this.hash = name.hashCode();
        this.value = value;
    }

    Locals with(String newName, @Nullable Object newValue) {
        return new Locals(page, this, newName, newValue);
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
        for (Locals locals = this; locals != null; locals = locals.outer) {
            if (locals.hash == wantedHash && locals.name.equals(wanted)) {
                return locals.value;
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
        for (Locals locals = this; locals.outer != null; locals = locals.outer) {
            names.add(locals.name);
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
