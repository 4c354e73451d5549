package orbitlab;

import io.javalin.util.JavalinException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orbitlab.content.Content;
import orbitlab.equations.EquationsPage;
import orbitlab.explore.ExplorePage;
import orbitlab.export.Downloads;
import orbitlab.fit.FitPage;
import orbitlab.hop.HopPage;
import orbitlab.labs.model.Labs;
import orbitlab.labs.pages.LabPages;
import orbitlab.launch.LaunchVelocityPage;
import orbitlab.learn.LearnPages;
import orbitlab.page.PageList;
import orbitlab.projectile.ProjectilePage;
import orbitlab.scenarios.Scenarios;
import orbitlab.server.Address;
import orbitlab.server.Server;
import orbitlab.teach.Teach;
import orbitlab.threepoints.ThreePointsPage;
import orbitlab.uncertainty.UncertaintyPage;
import orbitlab.vectors.VectorsPage;
import orbitlab.web.QrCode;
import orbitlab.web.Response;
import orbitlab.web.Route;
import orbitlab.windows.LaunchWindowsPage;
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
            LaunchWindowsPage.PAGE);

    private OrbitLab() {}

    static List<Route> routes(Content content, PageList pages) {
        var scenarios = new Scenarios(content, pages);
        var labs = new Labs(content, pages);
        return Stream.of(
                        List.of(
                                Route.get(
                                        "/",
                                        request -> new Response.Redirect(
                                                request.query().on("/explore"))),
                                QrCode.ROUTE,
                                EquationsPage.ROUTE),
                        pages.all().stream()
                                .flatMap(page -> page.routes().stream())
                                .map(scenarios::posing)
                                .toList(),
                        Downloads.ROUTES,
                        LearnPages.ROUTES,
                        scenarios.routes(),
                        new LabPages(labs).routes(),
                        new Teach(scenarios, labs).routes())
                .flatMap(List::stream)
                .toList();
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        var flags = new Flags();
        var commandLine =
                new CommandLine(flags).setExpandAtFiles(false).setDefaultValueProvider(Flags::fromEnvironment);
        try {
            commandLine.parseArgs(arguments);
            if (flags.help) {
                commandLine.usage(System.out);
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

    private static void serve(Flags flags) {
        Address asked = flags.address();
        var content = new Content();
        flags.content().ifPresent(content::addFolder);
        List<Route> routes = routes(content, PAGES);
        if (!content.mistakes().isEmpty()) {
            exit(1, "Orbit Lab did not start. Mend these and try again:\n" + String.join("\n", content.mistakes()));
        }
        flags.content()
                .ifPresent(
                        folder -> System.out.println("YAML files read from " + folder + ": " + content.addedCount()));
        var server = new Server(asked, routes);
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        try {
            Address address = server.start(rehearsal());
            System.out.println("Orbit Lab is running at " + address.local());
            address.forOthers().forEach(url -> System.out.println("Give the class: " + url));
        } catch (JavalinException e) {
            exit(1, cannotListen(asked, e));
        }
    }

    /** Explorer links that between them take the paths that a class's will. */
    private static List<String> rehearsal() {
        List<String> cases = List.of(
                "case=min-dv",
                "time=5h",
                "case=min-energy",
                "time=20min",
                "case=parabola",
                "case=min-eccentricity",
                "p=1r1");
        return IntStream.range(0, Integer.getInteger("orbitlab.rehearse", 500))
                .mapToObj(i -> "/explore?r1=7000&r2=" + (8000 + 60 * i) + "&angle=" + (20 + 20 * (i % 16)) + "&"
                        + cases.get(i % cases.size()))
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

    private static void exit(int status, String message) {
        System.err.println(message);
        System.exit(status);
    }
}
