package orbitlab.server.templates;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.standard.expression.FragmentSignatureUtils;

/** The fragments that have been compiled. Thymeleaf reads each from its file, the first time that it is wanted. */
final class Fragments {
    private final Map<String, Map<String, Optional<Compiled>>> files = new ConcurrentHashMap<>();

    record Compiled(List<String> parameters, Part body) {}

    /** The fragment that a selector names in a template, or null. */
    @Nullable
    Compiled find(String template, String selector, ITemplateContext page) {
        Map<String, Optional<Compiled>> file = files.get(template);
        Optional<Compiled> found = file == null ? null : file.get(selector);
        if (found == null) {
            found = files.computeIfAbsent(template, unused -> new ConcurrentHashMap<>())
                    .computeIfAbsent(selector, unused -> compile(template, selector, page));
        }
        return found.orElse(null);
    }

    private Optional<Compiled> compile(String template, String selector, ITemplateContext page) {
        var model = page.getConfiguration()
                .getTemplateManager()
                .parseStandalone(page, template, Set.of(selector), null, false, true);
        // The first and the last events only mark the template's start and end.
        List<ITemplateEvent> events =
                IntStream.range(1, model.size() - 1).mapToObj(model::get).toList();
        if (events.isEmpty()) {
            return Optional.empty();
        }
        String signature =
                events.get(0) instanceof IProcessableElementTag tag ? tag.getAttributeValue("th:fragment") : null;
        List<String> parameters = signature == null
                ? null
                : FragmentSignatureUtils.parseFragmentSignature(page.getConfiguration(), signature)
                        .getParameterNames();
        var terms = new Terms(template, this, page);
        return Optional.of(
                new Compiled(parameters == null ? List.of() : parameters, siblings(events.iterator(), terms)));
    }

    /** Compiles events up to the closing tag of the element that holds them, which it takes too. */
    private static Part siblings(Iterator<ITemplateEvent> events, Terms terms) {
        List<Part> parts = new ArrayList<>();
        String space = "";
        while (events.hasNext()) {
            ITemplateEvent event = events.next();
            if (event instanceof ICloseElementTag) {
                break;
            } else if (event instanceof IOpenElementTag tag) {
                String closing = "</" + tag.getElementCompleteName() + ">";
                parts.add(new Element(tag, terms).compile(">", siblings(events, terms), closing, space));
            } else if (event instanceof IStandaloneElementTag tag) {
                parts.add(new Element(tag, terms).compile(tag.isMinimized() ? "/>" : ">", Part.NOTHING, "", space));
            } else {
                parts.add(Part.fixed(event.toString()));
            }
            space = event instanceof CharSequence text && text.toString().isBlank() ? text.toString() : "";
        }
        return Part.joined(parts);
    }
}
