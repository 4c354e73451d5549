package orbitlab.teaching.desktop;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Slug;
import orbitlab.platform.web.Endpoint;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Link;
import orbitlab.platform.web.LocalNetwork;
import orbitlab.platform.web.QrCode;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.authoring.ContentLibrary;
import orbitlab.teaching.classes.ClassConfig;
import orbitlab.teaching.classes.ClassServices;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.Backups;
import orbitlab.teaching.classes.store.Course;
import orbitlab.teaching.classes.store.CourseRepository;
import orbitlab.teaching.classes.store.Database;

/**
 * The page /desktop, which needs both the teacher's key and this computer.
 *
 * @param quit ends the program
 */
public record StartPage(ClassServices services, ContentLibrary library, LocalNetwork network, Runnable quit) {
    private static final String PATH = "/desktop";

    /** Long enough for the last page and its styles to be sent. */
    private static final int QUIT_MILLIS = 700;

    /**
     * @param arrival the slug of who has come by the network
     * @param addresses the roots that a phone may reach, the likeliest first
     * @param code the QR code of the page on which students join, or ""
     * @param trouble why the store cannot be used
     */
    record StartView(
            Form form,
            String csrfToken,
            boolean open,
            boolean closable,
            String arrival,
            List<String> addresses,
            String code,
            List<Course> courses,
            Message location,
            boolean stored,
            boolean restorable,
            Optional<Message> trouble) {}

    record StoppedView() {}

    /** The address that signs a teacher in, and opens this page. */
    public static String link(String root, String key) {
        return root + Query.EMPTY.with("key", key).on(PATH + "/enter").substring(1);
    }

    public List<Route> routes() {
        return List.of(
                Route.read(PATH + "/enter", this::guardLocal, this::enter),
                Route.read(PATH, this::guard, request -> page(request, new Form("desktop", PATH, request.query()))),
                Route.read(PATH + "/backup", this::guard, request -> backup()),
                Route.change(PATH + "/network", this::guard, checked(this::setOpen)),
                Route.upload(PATH + "/restore", this::guard, checked(this::restore)),
                Route.change(PATH + "/quit", this::guard, checked(request -> stop())));
    }

    private Duration guardLocal(Request request) {
        if (!request.site().desktop()) {
            throw new Refusal(
                    403, "", Message.of("desktop.elsewhere"), new Link(Message.of("classes.all"), "/classes"));
        }
        return services.access().keyGuard(request);
    }

    private Duration guard(Request request) {
        Duration wait = guardLocal(request);
        csrfToken(request);
        return wait;
    }

    private Endpoint checked(Endpoint change) {
        return request -> {
            Access.checkForm(request, csrfToken(request));
            return change.answer(request);
        };
    }

    private String csrfToken(Request request) {
        return services.access().teacher(request).orElseThrow(StartPage::signedOut);
    }

    private static Refusal signedOut() {
        return new Refusal(401, "", Message.of("desktop.signed-out"));
    }

    private Response enter(Request request) {
        return services.access()
                .signInTeacher(request, request.query().get("key"), new Response.Redirect(PATH))
                .orElseThrow(StartPage::signedOut);
    }

    private Response page(Request request, Form form) {
        network.refresh();
        Database database = services.classConfig().database();
        var storeForm = new Form("desktop", PATH, Query.EMPTY);
        List<Course> courses =
                storeForm.attempt(() -> new CourseRepository(database).all()).orElse(List.of());
        List<String> addresses = network.addresses();
        var view = new StartView(
                form,
                csrfToken(request),
                network.isOpen(),
                !network.isAlwaysOpen(),
                Slug.of(network.arrival()),
                addresses,
                addresses.isEmpty() ? "" : QrCode.svg(addresses.get(0) + "/join", request.language()),
                courses.stream().filter(it -> !it.archived()).toList(),
                database.location(),
                !database.isShared() && database.exists(),
                !database.isShared(),
                Optional.ofNullable(storeForm.refusal("")).map(Refusal::detail));
        return Response.page("teaching/desktop/page", form, view);
    }

    private Response setOpen(Request request) {
        network.setOpen(!request.field("open").equals("no"));
        return new Response.Redirect(PATH);
    }

    private Response backup() {
        Database database = services.classConfig().database();
        if (database.isShared() || !database.exists()) {
            throw Refusal.notFound(
                    Message.of("desktop.backup.nothing"), new Link(Message.of("classes.start-page"), PATH));
        }
        String name = "orbit-lab-" + LocalDate.now(ZoneId.systemDefault()) + ".sqlite";
        return new Response.LargeFile("application/vnd.sqlite3", name, new Backups(database)::fill);
    }

    /** The backup brings its own teacher's key, so the browser is signed in again with that. */
    private Response restore(Request request) {
        ClassConfig config = services.classConfig();
        var form = new Form("desktop", PATH, Query.EMPTY);
        Optional<Integer> classes = form.attempt(
                () -> new Backups(config.database()).replace(request.upload().orElseThrow()));
        if (classes.isEmpty()) {
            return page(request, form);
        }
        library.refresh(report -> {});
        return services.access()
                .signInTeacher(request, config.key().current(), new Response.Redirect(PATH + "?restored=yes"))
                .orElseThrow();
    }

    private Response stop() {
        CompletableFuture.delayedExecutor(QUIT_MILLIS, TimeUnit.MILLISECONDS).execute(quit);
        return Response.page("teaching/desktop/stopped", new StoppedView());
    }
}
