package orbitlab.server.templates;

import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;

/** An expression of a template, parsed once. */
interface Term {
    @Nullable
    Object in(IExpressionContext values);
}
