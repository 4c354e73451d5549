package orbitlab.server.templates;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.AbstractStandardExpressionAttributeTagProcessor;
import org.thymeleaf.standard.processor.StandardTextTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** The attributes that this site adds to Thymeleaf's. */
final class PageDialect extends AbstractProcessorDialect {
    static final String LATER = "data-later";

    PageDialect() {
        super("Orbit Lab", "lab", StandardDialect.PROCESSOR_PRECEDENCE);
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        Set<IProcessor> processors = new HashSet<>(Set.of(new CompiledAttribute(prefix), new Later()));
        for (ContentKind kind : ContentKind.values()) {
            processors.add(new ContentAttribute(prefix, kind));
        }
        return processors;
    }

    /** Whether the page is an update that leaves out what is marked data-later. */
    static boolean isNow(IContext values) {
        return "now".equals(values.getVariable("part"));
    }

    private static final class ContentAttribute extends AbstractStandardExpressionAttributeTagProcessor {
        private final ContentKind kind;

        ContentAttribute(String prefix, ContentKind kind) {
            super(TemplateMode.HTML, prefix, kind.attribute(), StandardTextTagProcessor.PRECEDENCE, true, false);
            this.kind = kind;
        }

        @Override
        protected void doProcess(
                ITemplateContext context,
                IProcessableElementTag tag,
                AttributeName name,
                String expression,
                @Nullable Object value,
                IElementTagStructureHandler element) {
            element.setBody(kind.html(value, context), false);
        }
    }

    /**
     * data-later marks what can wait until a gesture rests. An update asks first for the part "now", in which such
     * elements are empty, and then for the part "later", which leaves out the bench.
     */
    private static final class Later extends AbstractAttributeTagProcessor {
        Later() {
            super(TemplateMode.HTML, null, null, false, LATER, false, StandardTextTagProcessor.PRECEDENCE, false);
        }

        @Override
        protected void doProcess(
                ITemplateContext context,
                IProcessableElementTag tag,
                AttributeName name,
                String value,
                IElementTagStructureHandler element) {
            if (isNow(context)) {
                element.setBody("", false);
            }
        }
    }
}
