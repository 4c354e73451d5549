package orbitlab;

import java.util.Map;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.EngineContext;
import org.thymeleaf.context.IContext;
import org.thymeleaf.engine.TemplateData;

/** Thymeleaf takes an unknown variable for null and shows nothing. Under the tests, such a variable is an error. */
final class StrictVariables extends EngineContext {
    StrictVariables(
            IEngineConfiguration configuration, TemplateData template, Map<String, Object> attributes, IContext given) {
        super(configuration, template, attributes, given.getLocale(), Map.of());
        given.getVariableNames().forEach(name -> setVariable(name, given.getVariable(name)));
    }

    @Override
    public Object getVariable(String name) {
        Object value = super.getVariable(name);
        if (value == null && !containsVariable(name)) {
            throw new IllegalArgumentException("The template names “" + name + "”, which its view does not have");
        }
        return value;
    }
}
