package orbitlab;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.course.accessibility.AccessibilityPage;
import orbitlab.course.equations.EquationsPage;
import orbitlab.course.labs.model.Labs;
import orbitlab.course.labs.pages.LabPages;
import orbitlab.course.learn.LearnPages;
import orbitlab.course.path.CoursePage;
import orbitlab.course.scenarios.Scenarios;
import orbitlab.kit.page.PageList;
import orbitlab.platform.content.Content;
import orbitlab.platform.web.QrCode;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.authoring.ContentLibrary;
import orbitlab.teaching.authoring.Editor;
import orbitlab.teaching.classes.ClassConfig;
import orbitlab.teaching.classes.ClassServices;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.lti.BackgroundSender;
import orbitlab.teaching.lti.LtiTool;
import orbitlab.teaching.roster.RosterApi;
import orbitlab.teaching.worksheets.WorksheetPages;
import orbitlab.tools.explore.downloads.Downloads;

/** The parts of the site, put together. Making one reads the content, and so finds its mistakes. */
record Application(List<Route> routes, ContentLibrary library, ClassServices services, BackgroundSender sender) {
    static Application of(Content content, PageList pages, ClassConfig classConfig) {
        var scenarios = new Scenarios(content, pages);
        var labs = new Labs(content, pages);
        var library = new ContentLibrary(content, labs, scenarios, classConfig.database());
        ClassServices services = ClassServices.of(classConfig, labs, scenarios);
        LtiTool lti = LtiTool.of(services);
        Optional<Access> keyAccess = Optional.of(services.access()).filter(access -> classConfig.privateKeys());
        Stream<Route> ofContent = Stream.of(
                        scenarios.routes(),
                        new LabPages(labs, keyAccess.map(access -> access::isTeacher)).routes(),
                        List.of(new CoursePage(labs).route()),
                        new WorksheetPages(scenarios, labs).routes(keyAccess.map(access -> access::teachersOnly)))
                .flatMap(List::stream);
        List<Route> routes = Stream.of(
                        List.of(
                                Route.get(
                                        "/",
                                        request -> new Response.Redirect(
                                                request.query().on("/explore"))),
                                QrCode.ROUTE,
                                RosterApi.ROUTE,
                                EquationsPage.ROUTE,
                                AccessibilityPage.ROUTE),
                        pages.all().stream()
                                .flatMap(page -> page.routes().stream())
                                .map(scenarios::withScenarioQuestion)
                                .toList(),
                        Downloads.ROUTES,
                        List.of(LearnPages.ROUTE),
                        ofContent
                                .map(route -> route.changingWith(library::contentVersion))
                                .toList(),
                        services.routes(),
                        lti.routes(),
                        new Editor(library, services, pages).routes())
                .flatMap(List::stream)
                .toList();
        return new Application(routes, library, services, lti.sender());
    }
}
