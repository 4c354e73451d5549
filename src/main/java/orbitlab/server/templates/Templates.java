package orbitlab.server.templates;

import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import orbitlab.web.Request;
import orbitlab.web.Response;
import orbitlab.web.Views;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.cache.StandardCacheManager;
import org.thymeleaf.context.Context;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Fills in the files of templates/. */
public final class Templates {
    /** More than there are fragments or expressions. Thymeleaf's own limits are less, so it would parse them again and again. */
    private static final int MOST_PARSED = 10_000;

    private final TemplateEngine engine = new TemplateEngine();

    public Templates() {
        this(Templates.class.getClassLoader());
    }

    Templates(ClassLoader files) {
        var resolver = new ClassLoaderTemplateResolver(files);
        resolver.setPrefix("templates/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding("UTF-8");
        engine.setTemplateResolver(resolver);
        var standard = new StandardDialect();
        standard.setVariableExpressionEvaluator(new QuickExpressions());
        engine.setDialects(Set.of(standard, new PageDialect()));
        var caches = new StandardCacheManager();
        caches.setTemplateCacheMaxSize(MOST_PARSED);
        caches.setExpressionCacheMaxSize(MOST_PARSED);
        // The templates are in the jar, so what is parsed stays valid.
        caches.setTemplateCacheValidityChecker(null);
        engine.setCacheManager(caches);
        engine.setEngineContextFactory(TemplateValues::new);
    }

    /** Writes a page as UTF-8, or the part of it that an update asks for. */
    public void write(Response.Page page, Request request, String part, OutputStream out) {
        Map<String, @Nullable Object> values = Views.values(page.view());
        // A link may have a "part" of its own, such as that of a worksheet's question.
        String update = part.equals("now") || part.equals("later") ? part : "";
        values.putAll(Map.of(
                "surroundings", page.surroundings(), "part", update, "site", request.site(), "request", request));
        engine.process(page.template(), new Context(Locale.ROOT, values), new Utf8Writer(out));
    }
}
