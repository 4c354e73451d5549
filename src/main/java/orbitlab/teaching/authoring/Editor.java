package orbitlab.teaching.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Lab;
import orbitlab.course.labs.model.Labs;
import orbitlab.course.scenarios.Scenario;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.PageList;
import orbitlab.platform.content.Mistake;
import orbitlab.platform.content.TextDecoder;
import orbitlab.platform.content.TranslatedCopy;
import orbitlab.platform.content.Yaml;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.LayoutOptions;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.platform.web.Table;
import orbitlab.teaching.classes.ClassServices;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.CourseRepository;

/** The pages under /teach/editor, on which a teacher writes labs and scenarios. */
public record Editor(ContentLibrary library, ClassServices services, PageList pages) {
    private static final String PATH = "/teach/editor";
    private static final String FILE = "draft";

    /** A title on one line, with its quotation mark if it has one. */
    private static final Pattern TITLE = Pattern.compile("(?m)^title: (\"?)([^\"'|>#\\r\\n][^#\\r\\n]*?)\\1$");

    /** @param key its kind and name, such as "lab/hohmann" */
    record Item(String key, Message title, boolean saved) {}

    record ContentListView(String csrfToken, List<Item> items, List<Message> troubles) {}

    /**
     * @param editing the key of the saved file that this text is a new version of, or ""
     * @param address where students find it, once it is saved
     * @param names those that may be used, for a text that has no preview of its own to list them
     */
    record EditView(
            Form form,
            String csrfToken,
            String text,
            String editing,
            List<Message> mistakes,
            List<Message> warnings,
            Optional<Preview> preview,
            Optional<Scenario> scenario,
            Table names,
            Optional<String> address) {}

    public List<Route> routes() {
        Access access = services.access();
        return List.of(
                Route.read(PATH, access::keyGuard, this::open), Route.change(PATH, access::keyGuard, this::change));
    }

    private Response open(Request request) {
        String csrfToken = csrfToken(request);
        String key = request.query().get("from");
        if (key.isEmpty()) {
            return Response.page(
                    "teaching/authoring/list", new ContentListView(csrfToken, items(), library.troubles()));
        }
        Yaml file = source(key)
                .orElseThrow(() -> Refusal.notFound(
                        Message.of("authoring.unknown", Form.quote(key)),
                        new Link(Message.of("authoring.shelf"), PATH)));
        boolean own = library.isSaved(key) && !request.query().has("copy");
        return page(
                new Form("authoring", PATH, request.query()),
                csrfToken,
                own ? file.fileText() : copy(key, TranslatedCopy.of(file, request.language()), request.language()),
                own ? key : "",
                Optional.empty());
    }

    private Response change(Request request) {
        String csrfToken = csrfToken(request);
        Access.checkForm(request, csrfToken);
        var form = new Form("authoring", PATH, Query.EMPTY);
        byte[] bytes = request.posted("file").or(() -> request.posted("text")).orElse(new byte[0]);
        String editing = request.field("editing");
        String action = request.field("action");
        if (action.equals("download")) {
            Matcher name = Pattern.compile("(?m)^name: *([\\w-]{1,40})").matcher(TextDecoder.decode(bytes));
            return Response.text(
                    "application/yaml", (name.find() ? name.group(1) : "draft") + ".yaml", TextDecoder.decode(bytes));
        }
        Draft draft = library.read(FILE, bytes, action.equals("save") ? Labs.EVERY_VARIANT : Preview.VARIANTS);
        Optional<Response> done =
                form.attempt(() -> act(action, draft, editing)).flatMap(it -> it);
        return done.orElseGet(() -> page(
                form,
                csrfToken,
                draft.isGood()
                        ? draft.source().fileText()
                        : TextDecoder.decode(bytes).replace('\ufffd', '?'),
                editing,
                Optional.of(draft)));
    }

    private Optional<Response> act(String action, Draft draft, String editing) {
        if (action.equals("delete")) {
            library.delete(editing);
            return Optional.of(new Response.Redirect(PATH));
        }
        if (!action.equals("save") || !draft.isGood()) {
            return Optional.empty();
        }
        if (source(draft.key()).isPresent() && !(draft.key().equals(editing) && library.isSaved(editing))) {
            throw new Refusal(409, "", Message.of("authoring.name-taken", draft.kind(), draft.name()));
        }
        services.classConfig()
                .key()
                .toStore()
                .ifPresent(new CourseRepository(services.classConfig().database())::storeKey);
        library.save(draft);
        return Optional.of(new Response.Redirect(
                Query.EMPTY.with("from", draft.key()).with("saved", "yes").on(PATH)));
    }

    private Response page(Form form, String csrfToken, String text, String editing, Optional<Draft> read) {
        Draft draft = read.orElseGet(() -> library.read(FILE, text.getBytes(UTF_8), Preview.VARIANTS));
        Optional<Preview> preview = draft.lab().map(Preview::of);
        Optional<String> address = Optional.of(editing)
                .filter(library::isSaved)
                .map(key -> key.replace("lab/", "/labs/").replace("scenario/", "/s/"));
        var view = new EditView(
                form,
                csrfToken,
                text,
                editing,
                byLine(draft.mistakes()),
                byLine(draft.warnings()),
                preview,
                draft.scenario(),
                preview.map(Preview::names).orElseGet(() -> usualNames(draft)),
                address);
        return new Response.Page(
                "teaching/authoring/edit", draft.isGood() ? form.status() : 400, view, LayoutOptions.PLAIN);
    }

    /** The results of a scenario's own page, or else of the explorer's example. */
    private Table usualNames(Draft draft) {
        PageDeclaration page =
                draft.scenario().flatMap(it -> pages.at(it.page())).orElse(pages.usual());
        try {
            return Preview.names(
                    page.hasResults()
                            ? page.solve(draft.scenario()
                                            .map(Scenario::query)
                                            .orElse(Query.parse("r1=9000&r2=15000&angle=120")))
                                    .results()
                            : Map.of());
        } catch (Refusal noOrbit) {
            return Preview.names(Map.of());
        }
    }

    private static List<Message> byLine(List<Mistake> mistakes) {
        return mistakes.stream()
                .map(it -> Message.of("authoring.line", it.line(), it.cause()))
                .toList();
    }

    /** The same file under a name of its own. The draws that it skipped were those of its old name. */
    private String copy(String key, String text, Locale language) {
        String name = key.replaceFirst(".*/", "");
        String kind = key.replaceFirst("/.*", "/");
        String stem = "my-" + name.substring(0, Math.min(name.length(), 32));
        String fresh = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> i == 1 ? stem : stem + "-" + i)
                .filter(it -> source(kind + it).isEmpty())
                .findFirst()
                .orElseThrow();
        String retitled = TITLE.matcher(text)
                .replaceFirst(title -> "title: $1"
                        + Matcher.quoteReplacement(Message.of("authoring.copy", Message.name(title.group(2)))
                                .in(language))
                        + "$1");
        return retitled.replaceFirst("(?m)^name:.*", "name: " + fresh)
                .replaceFirst("(?m)(^#.*\\n)?^skip: \\[[^\\]]*]\\n", "");
    }

    private Optional<Yaml> source(String key) {
        String name = key.replaceFirst(".*/", "");
        return key.startsWith("lab/")
                ? services.labs().find(name).map(Lab::source)
                : services.scenarios().find(name).flatMap(Scenario::source);
    }

    private List<Item> items() {
        BiFunction<String, Message, Item> item = (key, title) -> new Item(key, title, library.isSaved(key));
        return Stream.concat(
                        services.labs().all().stream().map(it -> item.apply("lab/" + it.name(), it.title())),
                        services.scenarios().all().stream().map(it -> item.apply("scenario/" + it.name(), it.title())))
                .toList();
    }

    private String csrfToken(Request request) {
        return services.access()
                .teacher(request)
                .orElseThrow(() -> new Refusal(
                        401, "", Message.of("authoring.locked"), new Link(Message.of("classes.enter"), "/classes")));
    }
}
