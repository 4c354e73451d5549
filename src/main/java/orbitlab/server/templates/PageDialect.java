package orbitlab.server.templates;

import java.util.Set;
import java.util.function.UnaryOperator;
import orbitlab.walkthrough.Exposition;
import orbitlab.web.Citations;
import orbitlab.web.Markup;
import orbitlab.web.Request;
import org.jspecify.annotations.Nullable;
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
    PageDialect() {
        super("Orbit Lab", "lab", StandardDialect.PROCESSOR_PRECEDENCE);
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        return Set.of(
                // th:text, with the subscripts of symbols such as v_C set as subscripts.
                new Content(prefix, "text", Markup::html),
                // The same with links from the numbers of equations, for a sentence that is not inside a link itself.
                new Content(prefix, "prose", Citations::html),
                // th:utext, for markup that cites equations.
                new Content(prefix, "html", html -> html),
                new Content(prefix, "cite", number -> Citations.link(Integer.parseInt(number))),
                // A line of mathematics, written as on a calculator.
                new Content(prefix, "math", Exposition::line),
                // The sentences and formulas of an entry of Words, and a closed derivation.
                new Content(prefix, "exposition", Exposition::html),
                new Content(prefix, "why", Exposition::derivation),
                new KeptFragments(prefix),
                new Later());
    }

    /** An attribute whose value, written as HTML in some way, becomes its element's content. */
    private static final class Content extends AbstractStandardExpressionAttributeTagProcessor {
        private final UnaryOperator<String> writer;

        Content(String prefix, String attribute, UnaryOperator<String> writer) {
            super(TemplateMode.HTML, prefix, attribute, StandardTextTagProcessor.PRECEDENCE, true, false);
            this.writer = writer;
        }

        @Override
        protected void doProcess(
                ITemplateContext context,
                IProcessableElementTag tag,
                AttributeName name,
                String expression,
                @Nullable Object value,
                IElementTagStructureHandler element) {
            String html = value == null ? "" : writer.apply(value.toString());
            element.setBody(Citations.from((Request) context.getVariable("request"), html), false);
        }
    }

    /**
     * data-later marks what can wait until a gesture rests. An update asks first for the part "now", in which such
     * elements are empty, and then for the part "later", which leaves out the bench.
     */
    private static final class Later extends AbstractAttributeTagProcessor {
        Later() {
            super(
                    TemplateMode.HTML,
                    null,
                    null,
                    false,
                    "data-later",
                    false,
                    StandardTextTagProcessor.PRECEDENCE,
                    false);
        }

        @Override
        protected void doProcess(
                ITemplateContext context,
                IProcessableElementTag tag,
                AttributeName name,
                String value,
                IElementTagStructureHandler element) {
            if ("now".equals(context.getVariable("part"))) {
                element.setBody("", false);
            }
        }
    }
}
