package orbitlab.server.templates;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import orbitlab.web.Markup;
import orbitlab.web.Query;
import orbitlab.web.Request;
import orbitlab.web.Site;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.Fragment;
import org.thymeleaf.standard.processor.AbstractStandardExpressionAttributeTagProcessor;
import org.thymeleaf.standard.processor.StandardTextTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * lab:kept="~{template :: fragment(name=value, …)}" is th:replace for a fragment that is written once for each set of
 * values. The fragment sees only those values, the site, and a request with nothing but the view, so what is kept for one
 * visitor is right for the next. A value named "typed" is text that is filled in afterwards, and never kept.
 */
final class KeptFragments extends AbstractStandardExpressionAttributeTagProcessor {
    private static final String TYPED = "typed";
    private static final int MOST_CHARACTERS = 500_000;

    /** Stands for the typed text. It is random, so that no other value can hold it. */
    private final String blank = UUID.randomUUID().toString();

    private final Cache<Use, List<String>> kept = Caffeine.newBuilder()
            .maximumWeight(MOST_CHARACTERS)
            .<Use, List<String>>weigher((use, pieces) -> 500 + (use.site + " " + use.values + pieces).length())
            .executor(Runnable::run)
            .build();

    private record Use(TemplateModel fragment, Map<String, Object> values, Site site, String view) {}

    KeptFragments(String prefix) {
        super(TemplateMode.HTML, prefix, "kept", StandardTextTagProcessor.PRECEDENCE, true, false);
    }

    @Override
    protected void doProcess(
            ITemplateContext context,
            IProcessableElementTag tag,
            AttributeName name,
            String expression,
            @Nullable Object value,
            IElementTagStructureHandler element) {
        var fragment = (Fragment) Objects.requireNonNull(value, expression);
        var request = (Request) Objects.requireNonNull(context.getVariable("request"));
        Map<String, Object> values = new HashMap<>(Objects.requireNonNullElse(fragment.getParameters(), Map.of()));
        String typed = Objects.toString(values.remove(TYPED), "");
        var use = new Use(fragment.getTemplateModel(), values, request.site(), request.view());
        List<String> pieces = kept.getIfPresent(use);
        if (pieces == null) {
            pieces = write(use, context);
            kept.put(use, pieces);
        }
        element.replaceWith(pieces.size() == 1 ? pieces.get(0) : String.join(Markup.escape(typed), pieces), false);
    }

    private List<String> write(Use use, ITemplateContext page) {
        var given = new Context(Locale.ROOT, use.values);
        given.setVariable(TYPED, blank);
        given.setVariable("site", use.site);
        given.setVariable("request", new Request(use.site, "", Query.EMPTY.with("view", use.view), Map.of()));
        var html = new StringWriter();
        var values = new TemplateValues(page.getConfiguration(), use.fragment.getTemplateData(), Map.of(), given);
        page.getConfiguration().getTemplateManager().process(use.fragment, values, html);
        return List.of(html.toString().split(blank, -1));
    }
}
