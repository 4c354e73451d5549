package orbitlab.platform.server;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.ContentWriter;
import orbitlab.platform.web.Request;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.MessageExpression;
import org.thymeleaf.standard.expression.StandardExpressions;
import org.thymeleaf.standard.processor.StandardTextTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** The "lab:" attributes, made as the tutorial "Extending Thymeleaf" describes. Like th:text, each sets its element's content. */
final class ContentDialect extends AbstractProcessorDialect {
    private final Map<String, ContentWriter> writers;

    ContentDialect(Map<String, ContentWriter> writers) {
        super("Orbit Lab", "lab", StandardDialect.PROCESSOR_PRECEDENCE);
        this.writers = writers;
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        return writers.entrySet().stream()
                .map(entry -> new ContentProcessor(prefix, entry.getKey(), entry.getValue()))
                .collect(Collectors.toSet());
    }

    private static final class ContentProcessor extends AbstractAttributeTagProcessor {
        private final ContentWriter writer;

        ContentProcessor(String prefix, String name, ContentWriter writer) {
            super(TemplateMode.HTML, prefix, null, false, name, true, StandardTextTagProcessor.PRECEDENCE, true);
            this.writer = writer;
        }

        @Override
        protected void doProcess(
                ITemplateContext context,
                IProcessableElementTag tag,
                AttributeName name,
                String expression,
                IElementTagStructureHandler element) {
            IStandardExpression parsed = StandardExpressions.getExpressionParser(context.getConfiguration())
                    .parseExpression(context, expression);
            Object value =
                    parsed instanceof MessageExpression named ? message(named, context) : parsed.execute(context);
            var request = (Request) context.getVariable("request");
            element.setBody(value == null ? "" : writer.html(value, request), false);
        }

        /** A message that is not yet text, so that a writer can tell its pattern from its arguments. */
        private static Message message(MessageExpression named, ITemplateContext context) {
            List<Object> arguments = named.getParameters() == null
                    ? List.of()
                    : named.getParameters().getExpressions().stream()
                            .map(argument -> argument.execute(context))
                            .toList();
            return new Message(named.getBase().execute(context).toString(), arguments);
        }
    }
}
