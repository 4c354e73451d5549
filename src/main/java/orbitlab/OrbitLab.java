package orbitlab;

import io.javalin.util.JavalinException;
import java.util.List;
import java.util.stream.IntStream;
import orbitlab.kit.page.ContentAttributes;
import orbitlab.kit.page.PageList;
import orbitlab.platform.content.Content;
import orbitlab.platform.server.Address;
import orbitlab.platform.server.Server;
import orbitlab.platform.server.Templates;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Refusal;
import orbitlab.teaching.authoring.ContentLibrary;
import orbitlab.teaching.classes.ClassConfig;
import orbitlab.teaching.classes.access.TeacherKey;
import orbitlab.tools.explore.ExplorePage;
import orbitlab.tools.fit.FitPage;
import orbitlab.tools.hop.HopPage;
import orbitlab.tools.launchvelocity.LaunchVelocityPage;
import orbitlab.tools.launchwindows.LaunchWindowsPage;
import orbitlab.tools.projectile.ProjectilePage;
import orbitlab.tools.rendezvous.MissionPage;
import orbitlab.tools.rendezvous.RendezvousPage;
import orbitlab.tools.threepoints.ThreePointsPage;
import orbitlab.tools.uncertainty.UncertaintyPage;
import orbitlab.tools.vectors.VectorsPage;
import picocli.CommandLine;

/** The program: reads the flags, loads the content, and serves the route table. */
public final class OrbitLab {
    /** Every page with a form and a figure, in the order of Investigate. A new page is one more line here. */
    static final PageList PAGES = new PageList(
            ExplorePage.PAGE,
            LaunchVelocityPage.PAGE,
            ProjectilePage.PAGE,
            HopPage.PAGE,
            ThreePointsPage.PAGE,
            FitPage.PAGE,
            UncertaintyPage.PAGE,
            VectorsPage.PAGE,
            MissionPage.PAGE,
            RendezvousPage.PAGE,
            LaunchWindowsPage.PAGE);

    private OrbitLab() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        var flags = new Flags();
        var commandLine =
                new CommandLine(flags).setExpandAtFiles(false).setDefaultValueProvider(Flags::fromEnvironment);
        try {
            commandLine.parseArgs(arguments);
            if (flags.help) {
                commandLine.usage(System.out);
            } else if (flags.check().isPresent()) {
                check(flags);
            } else if (flags.backup().isPresent()) {
                backUp(flags);
            } else {
                serve(flags);
            }
        } catch (CommandLine.ParameterException | IllegalArgumentException e) {
            exit(
                    2,
                    e.getMessage()
                            + "\nRun it with --help to see the flags, and the environment variables that stand in for them.");
        }
    }

    private static void check(Flags flags) {
        Content content = new Content().addFolder(flags.check().orElseThrow());
        ContentLibrary library =
                Application.of(content, PAGES, flags.classConfig()).library();
        content.mistakes().forEach(System.out::println);
        library.warnings().forEach(OrbitLab::print);
        boolean faulty = !content.mistakes().isEmpty() || library.hasStrayBytes();
        System.out.println(
                faulty ? "Mend these and check again." : "No mistakes. YAML files read: " + content.addedCount());
        System.exit(faulty ? 1 : 0);
    }

    private static void backUp(Flags flags) {
        try (ClassConfig classConfig = flags.classConfig()) {
            classConfig.database().backUp(flags.backup().orElseThrow());
            System.out.println("The classes are copied to " + flags.backup().orElseThrow() + ".");
        } catch (Refusal refusal) {
            exit(1, refusal.detail().in(Messages.ENGLISH));
        }
    }

    private static void serve(Flags flags) {
        if (flags.hasWeakKey()) {
            System.out.println("The teacher's key is short, so it could be guessed. Use at least " + TeacherKey.STRONG
                    + " random characters.");
        }
        Address asked = flags.address();
        var content = new Content();
        flags.content().ifPresent(content::addFolder);
        ClassConfig classConfig = flags.classConfig();
        var application = Application.of(content, PAGES, classConfig);
        if (!content.mistakes().isEmpty()) {
            exit(1, "Orbit Lab did not start. Mend these and try again:\n" + String.join("\n", content.mistakes()));
        }
        flags.content()
                .ifPresent(
                        folder -> System.out.println("YAML files read from " + folder + ": " + content.addedCount()));
        application.library().warnings().forEach(OrbitLab::print);
        application.library().watch(OrbitLab::print);
        var server = new Server(asked, application.routes(), new Templates(ContentAttributes.ALL));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.close();
            classConfig.close();
        }));
        try {
            // Load the teacher's key from the store before any request can need it.
            List<String> startupLines = classConfig.startupLines();
            Address address = server.start(warmUpLinks());
            String root = address.publicUrl().isEmpty() ? address.local() : address.publicUrl() + "/";
            startupLines.forEach(line -> System.out.println(line.replace(ClassConfig.ROOT, root)));
            System.out.println("Orbit Lab is running at " + address.local());
            address.forOthers().forEach(url -> System.out.println("Give the class: " + url));
        } catch (JavalinException e) {
            exit(1, cannotListen(asked, e));
        }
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

    private static void print(Message message) {
        System.out.println(message.in(Messages.ENGLISH));
    }

    private static void exit(int status, String message) {
        System.err.println(message);
        System.exit(status);
    }
}
