package orbitlab.teaching.lti;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.ClassServices;
import orbitlab.teaching.classes.store.Database;
import orbitlab.teaching.classes.store.LinkedCourseRepository;
import orbitlab.teaching.classes.store.PlatformRepository;
import orbitlab.teaching.classes.store.ScoreOutbox;

/** The routes of LTI and its sender, put together. */
public record LtiTool(List<Route> routes, BackgroundSender sender) {
    public static LtiTool of(ClassServices services) {
        Database database = services.classConfig().database();
        var platforms = new PlatformRepository(database);
        var keys = new ToolKeys(platforms);
        var http = new PlatformHttp();
        var login = new LoginFlow(platforms, keys, new LaunchVerifier(platforms, http));
        var deepLinks = new DeepLinks(services, platforms, keys);
        var launches = new Launches(services, new LinkedCourseRepository(database), deepLinks);
        var registration = new DynamicRegistration(
                platforms, keys, http, services.classConfig().key());
        List<Route> routes =
                new ArrayList<>(new PlatformPages(services.access(), platforms, keys, registration).routes());
        Stream.of(
                        Route.externalGet(LoginFlow.LOGIN, login::begin),
                        Route.externalPost(LoginFlow.LOGIN, login::begin),
                        Route.externalPost(
                                LoginFlow.LAUNCH,
                                request -> login.finish(request, launch -> launches.open(request, launch))),
                        Route.externalGet(LoginFlow.LAUNCH, request -> {
                            throw Refusal.invalid("", Message.of("lti.refused.no-login"));
                        }),
                        Route.externalPost(DeepLinks.PATH, deepLinks::picked),
                        Route.externalGet(DynamicRegistration.PATH, registration::register))
                .map(LtiTool::refusingPlainly)
                .forEach(routes::add);
        // A platform may ask for our keys while a call to it is waiting, so they are not on the pool of those calls.
        routes.add(Route.read(
                DynamicRegistration.KEYS_PATH, Route.Guard.OPEN, request -> new Response.Json(keys.published())));
        routes.add(services.staffForm("/classes/{code}/scores", (request, staff) -> {
            new ScoreOutbox(database)
                    .sendAgain(staff.course(), request.field("score").equals("first-try"));
            return new Response.Redirect(request.fields()
                    .only("lab")
                    .with("sent", "again")
                    .on(staff.course().board()));
        }));
        return new LtiTool(routes, new BackgroundSender(services, http, keys));
    }

    private static Route refusingPlainly(Route route) {
        return route.answeredBy(request -> {
            try {
                return route.endpoint().answer(request);
            } catch (Refusal refusal) {
                return new RefusedView(refusal, route.path().equals(DynamicRegistration.PATH))
                        .in(request.site().language().orOffered());
            }
        });
    }
}
