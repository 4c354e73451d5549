package orbitlab.server.templates;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.processor.StandardReplaceTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.AbstractLazyCharSequence;

/**
 * lab:compiled="~{template :: fragment(…)}" is th:replace for a fragment that busy pages use. The fragment, and all that it
 * calls, is turned once into {@link Part}s, so that Thymeleaf need not weigh each of its tags again for every visitor.
 */
final class CompiledAttribute extends AbstractAttributeTagProcessor {
    private final Fragments fragments = new Fragments();
    private final Map<Map.Entry<String, String>, Term> calls = new ConcurrentHashMap<>();

    CompiledAttribute(String prefix) {
        super(TemplateMode.HTML, prefix, null, false, "compiled", true, StandardReplaceTagProcessor.PRECEDENCE, true);
    }

    @Override
    protected void doProcess(
            ITemplateContext page,
            IProcessableElementTag tag,
            AttributeName name,
            String expression,
            IElementTagStructureHandler element) {
        var values = new Locals(page);
        Term call = calls.computeIfAbsent(
                Map.entry(tag.getTemplateName(), expression),
                unused -> new Terms(tag.getTemplateName(), fragments, page).of(expression));
        var fragment = (Part) Objects.requireNonNull(call.in(values), expression);
        // It is written straight to the reply, since a fragment may be megabytes long.
        element.replaceWith(
                new AbstractLazyCharSequence() {
                    @Override
                    protected void writeUnresolved(Writer out) throws IOException {
                        fragment.write(values, (Utf8Writer) out);
                    }

                    @Override
                    protected String resolveText() {
                        throw new UnsupportedOperationException("A compiled fragment can only be written");
                    }
                },
                false);
    }
}
