package orbitlab.server.templates;

import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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
        var resolver = new ClassLoaderTemplateResolver();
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

    public void write(String template, Map<String, @Nullable Object> values, Writer out) {
        engine.process(template, new Context(Locale.ROOT, values), out);
    }
}
