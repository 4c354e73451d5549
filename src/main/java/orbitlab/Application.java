package orbitlab;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import orbitlab.authoring.Editor;
import orbitlab.authoring.Library;
import orbitlab.classes.Campus;
import orbitlab.classes.School;
import orbitlab.classes.access.Access;
import orbitlab.content.Content;
import orbitlab.equations.EquationsPage;
import orbitlab.export.Downloads;
import orbitlab.labs.model.Labs;
import orbitlab.labs.pages.LabPages;
import orbitlab.learn.LearnPages;
import orbitlab.page.PageList;
import orbitlab.scenarios.Scenarios;
import orbitlab.teach.Teach;
import orbitlab.web.QrCode;
import orbitlab.web.Response;
import orbitlab.web.Route;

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
