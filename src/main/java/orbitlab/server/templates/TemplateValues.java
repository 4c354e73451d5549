package orbitlab.server.templates;

import java.util.Map;
import orbitlab.web.Debugging;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.EngineContext;
import org.thymeleaf.context.IContext;
import org.thymeleaf.engine.TemplateData;

/**
 * The values that a template can name. Thymeleaf takes any other name for null and shows nothing, so in debugging, as
 * under the tests, such a name is a fault.
 */
final class TemplateValues extends EngineContext {
    private final boolean strict = Debugging.isOn();

    TemplateValues(
            IEngineConfiguration configuration, TemplateData template, Map<String, Object> attributes, IContext given) {
        super(configuration, template, attributes, given.getLocale(), Map.of());
        given.getVariableNames().forEach(name -> setVariable(name, given.getVariable(name)));
    }

    @Override
    public @Nullable Object getVariable(String name) {
        Object value = super.getVariable(name);
        if (value == null && strict && !containsVariable(name)) {
            throw new IllegalArgumentException("The template names “" + name + "”, which its view does not have");
        }
        return value;
    }
}
