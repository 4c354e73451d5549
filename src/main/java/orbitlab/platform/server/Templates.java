package orbitlab.platform.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import orbitlab.platform.text.Fallback;
import orbitlab.platform.text.Languages;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.ContentWriter;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.LanguageMenu;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.cache.StandardCacheManager;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.expression.IStandardConversionService;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Fills in the files of templates/ with Thymeleaf. */
public final class Templates {
    /** More than there are fragments or expressions. With its default limits, Thymeleaf would parse them again and again. */
    private static final int MOST_PARSED = 10_000;

    private final TemplateEngine engine = new TemplateEngine();

    /** @param attributes what each "lab:" attribute writes, by its name */
    public Templates(Map<String, ContentWriter> attributes) {
        var resolver = new ClassLoaderTemplateResolver(Templates.class.getClassLoader());
        resolver.setPrefix("templates/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding(UTF_8.name());
        engine.setTemplateResolver(resolver);
        engine.setMessageResolver(new MessageResolver());
        var standard = new StandardDialect();
        standard.setConversionService(new ConversionService());
        engine.setDialects(Set.of(standard, new ContentDialect(attributes)));
        var caches = new StandardCacheManager();
        caches.setTemplateCacheMaxSize(MOST_PARSED);
        caches.setExpressionCacheMaxSize(MOST_PARSED);
        engine.setCacheManager(caches);
    }

    /** The engine, which can be configured further until it has written its first page. */
    public TemplateEngine engine() {
        return engine;
    }

    /** Writes a page as UTF-8. */
    public void write(Response.Page page, Request asked, OutputStream out) {
        boolean english = asked.language().equals(Messages.ENGLISH);
        Request request = english ? asked : asked.in(Fallback.marking(asked.language()));
        var context = new Context(request.language());
        for (RecordComponent component : page.view().getClass().getRecordComponents()) {
            context.setVariable(component.getName(), valueOf(component, page.view()));
        }
        context.setVariable("layout", page.layout());
        context.setVariable("site", request.site());
        Form form = context.getVariable("form") instanceof Form own ? own : null;
        boolean postsAgain = !request.posted().isEmpty() && context.getVariable("output") != null;
        context.setVariable("languages", new LanguageMenu(request, form, postsAgain));
        context.setVariable("language", Languages.of(request.language()));
        context.setVariable("request", request);
        context.setVariable("part", Slug.of(request.part()));
        var html = new OutputStreamWriter(out, UTF_8);
        engine.process(page.template(), context, new BufferedWriter(english ? html : new FallbackWriter(html)));
    }

    /** Lets #{key(arguments)} name a message. A key that does not exist is an error. */
    private static final class MessageResolver extends AbstractMessageResolver {
        @Override
        public String resolveMessage(
                ITemplateContext context, Class<?> origin, String key, Object @Nullable [] arguments) {
            return Message.of(key, arguments == null ? new Object[0] : arguments)
                    .in(context.getLocale());
        }

        @Override
        public @Nullable String createAbsentMessageRepresentation(
                ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
            return null;
        }
    }

    /** Lets ${{value}} write a message, or a number with its unit, in the language of the request. */
    private static final class ConversionService implements IStandardConversionService {
        @Override
        public <T> @Nullable T convert(IExpressionContext context, @Nullable Object value, Class<T> wanted) {
            return value == null ? null : wanted.cast(Localizable.text(value, context.getLocale()));
        }
    }

    /** An empty Optional becomes null, which th:if takes as false. */
    private static @Nullable Object valueOf(RecordComponent component, Record view) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            Object value = accessor.invoke(view);
            return value instanceof Optional<?> optional ? optional.orElse(null) : value;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
