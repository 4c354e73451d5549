package orbitlab;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.course.equations.EquationsPage;
import orbitlab.course.labs.model.Labs;
import orbitlab.course.labs.pages.LabPages;
import orbitlab.course.learn.LearnPages;
import orbitlab.course.scenarios.Scenarios;
import orbitlab.kit.page.PageList;
import orbitlab.platform.content.Content;
import orbitlab.platform.web.QrCode;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.authoring.Editor;
import orbitlab.teaching.authoring.Library;
import orbitlab.teaching.classes.Campus;
import orbitlab.teaching.classes.School;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.worksheets.Teach;
import orbitlab.tools.explore.downloads.Downloads;

/** The parts of the site, put together. Making one reads the content, and so finds its mistakes. */
record Application(List<Route> routes, Library library) {
    static Application of(Content content, PageList pages, School school) {
        var scenarios = new Scenarios(content, pages);
        var labs = new Labs(content, pages);
        var library = new Library(content, labs, scenarios, school.database());
        Campus campus = Campus.of(school, labs, scenarios);
        Optional<Access> keeper = Optional.of(campus.access()).filter(access -> school.privateKeys());
        Stream<Route> ofContent = Stream.of(
                        scenarios.routes(),
                        new LabPages(labs, keeper.map(access -> access::isTeacher)).routes(),
                        new Teach(scenarios, labs).routes(keeper.map(access -> access::teachersOnly)))
                .flatMap(List::stream);
        List<Route> routes = Stream.of(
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
                        ofContent
                                .map(route -> route.changingWith(library::edition))
                                .toList(),
                        campus.routes(),
                        new Editor(library, campus, pages).routes())
                .flatMap(List::stream)
                .toList();
        return new Application(routes, library);
    }
}
