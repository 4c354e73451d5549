package orbitlab;

import io.javalin.util.JavalinException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.kit.page.ContentAttributes;
import orbitlab.platform.content.Content;
import orbitlab.platform.content.TranslationCheck;
import orbitlab.platform.server.Address;
import orbitlab.platform.server.NetworkAccess;
import orbitlab.platform.server.Server;
import orbitlab.platform.server.Templates;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.ClassConfig;
import orbitlab.teaching.classes.access.TeacherKey;
import orbitlab.teaching.desktop.Instance;
import orbitlab.teaching.desktop.StartPage;
import orbitlab.teaching.desktop.WebBrowser;

/** Starts the site, on a server or in desktop mode. */
final class ServeCommand {
    private final Flags flags;
    private final ClassConfig classConfig;

    ServeCommand(Flags flags) {
        this.flags = flags;
        classConfig = flags.classConfig();
    }

    void run() {
        if (flags.hasWeakKey()) {
            System.out.println("The teacher's key is short, so it could be guessed. Use at least " + TeacherKey.STRONG
                    + " random characters.");
        }
        if (flags.desktop) {
            onDesktop();
        } else {
            onServer();
        }
    }

    private void onServer() {
        Address asked = flags.address();
        Application application = load();
        var server = new Server(asked, application.routes(), new Templates(ContentAttributes.ALL));
        // Load the teacher's key from the store before any request can need it.
        List<String> startupLines = classConfig.startupLines();
        start(server, asked, warmUpLinks(), application.sender()::close)
                .ifPresent(address -> announce(startupLines, address));
    }

    /** There is no warm-up, since the teacher is waiting and the class is not here yet. */
    private void onDesktop() {
        Address usual = flags.address();
        var instance = new Instance(classConfig.database().folder());
        Optional<Instance.Running> first = instance.claimOrFind();
        if (first.isPresent()) {
            OrbitLab.print(classConfig.database().location());
            System.out.println("Orbit Lab is already running at " + first.get().root());
            openStartPage(first.get().root(), storedKey().orElse(first.get().key()));
            classConfig.close();
            return;
        }
        Application application = load();
        var network = new NetworkAccess(true);
        var startPage = new StartPage(application.services(), application.library(), network, () -> System.exit(0));
        List<Route> routes = Stream.concat(application.routes().stream(), startPage.routes().stream())
                .toList();
        Address asked = usual.withPort(Instance.freePort(usual.port()));
        var server = new Server(asked, network, routes, new Templates(ContentAttributes.ALL));
        start(server, asked, List.of(), () -> {
                    instance.withdraw();
                    application.sender().close();
                })
                .ifPresent(address -> {
                    String key = storedKey().orElseGet(classConfig.key()::own);
                    instance.publish(new Instance.Running(address.local(), key));
                    openStartPage(address.local(), key);
                    announce(classConfig.startupLines(), address);
                });
    }

    private Application load() {
        var content = new Content();
        flags.content().ifPresent(content::addFolder);
        var application = Application.of(content, OrbitLab.PAGES, classConfig);
        if (!content.mistakes().isEmpty()) {
            OrbitLab.exit(
                    1, "Orbit Lab did not start. Mend these and try again:\n" + String.join("\n", content.mistakes()));
        }
        flags.content()
                .ifPresent(
                        folder -> System.out.println("YAML files read from " + folder + ": " + content.addedCount()));
        application.library().warnings().forEach(OrbitLab::print);
        if (!content.languages().isEmpty()
                && !new TranslationCheck(content).report().mistakes().isEmpty()) {
            System.out.println(
                    "Some translations have mistakes, and English is shown in their place. --check lists them.");
        }
        application.library().watch(OrbitLab::print);
        application.sender().start();
        return application;
    }

    /** The address that it got, unless it was told to stop before it was ready. */
    private Optional<Address> start(Server server, Address asked, List<String> warmUpLinks, Runnable beforeStopping) {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                beforeStopping.run();
                server.close();
                classConfig.close();
            }));
        } catch (IllegalStateException alreadyStopping) {
            return Optional.empty();
        }
        try {
            return Optional.of(server.start(warmUpLinks)).filter(address -> !server.isClosed());
        } catch (JavalinException e) {
            OrbitLab.exit(1, cannotListen(asked, e));
            return Optional.empty();
        }
    }

    /** The random key that is in the store, which the teacher may have replaced since the first copy started. */
    private Optional<String> storedKey() {
        try {
            return Optional.of(classConfig.key().current())
                    .filter(key -> !key.equals(classConfig.key().own()));
        } catch (Refusal storeIsAway) {
            return Optional.empty();
        }
    }

    private void openStartPage(String root, String key) {
        String link = StartPage.link(root, key);
        boolean opened = WebBrowser.open(link);
        System.out.println((opened
                        ? "The start page opens in your browser: "
                        : "No browser could be started. Open the start page yourself: ")
                + (classConfig.key().isRandom() ? link : root + "desktop"));
    }

    private static void announce(List<String> startupLines, Address address) {
        String root = address.publicUrl().isEmpty() ? address.local() : address.publicUrl() + "/";
        startupLines.forEach(line -> System.out.println(line.replace(ClassConfig.ROOT, root)));
        System.out.println("Orbit Lab is running at " + address.local());
        address.forOthers().forEach(url -> System.out.println("Give the class: " + url));
    }

    /** Requests that warm up the JIT compiler on the code that a class uses first: the explorer, a drag, and a wrong answer in a lab. */
    private static List<String> warmUpLinks() {
        List<String> cases = List.of(
                "case=min-dv",
                "time=5h",
                "case=min-energy",
                "time=20min",
                "case=parabola",
                "case=min-eccentricity",
                "p=1r1");
        return IntStream.range(0, Integer.getInteger("orbitlab.warmup", 800))
                .mapToObj(i -> i % 40 == 20
                        ? "/labs/hohmann?p=1234&dv1=5&variant=" + i
                        : "/explore?r1=7000&r2=" + (8000 + 60 * i) + "&angle=" + (20 + 20 * (i % 16)) + "&"
                                + cases.get(i % cases.size()) + (i % 9 == 8 ? "&part=frame" : ""))
                .toList();
    }

    private static String cannotListen(Address address, Throwable problem) {
        Throwable cause = problem;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (String.valueOf(cause.getMessage()).contains("in use")) {
            return "Port %s is already in use, perhaps by another Orbit Lab. Stop that one, or try --port %s."
                    .formatted(address.port(), address.port() % 65_535 + 1);
        }
        return "Cannot listen on %s, port %s (%s). --host must be an address of this computer, and ports below 1024 may need privileges."
                .formatted(
                        address.host(),
                        address.port(),
                        cause.getMessage() == null ? "unknown host" : cause.getMessage());
    }
}
