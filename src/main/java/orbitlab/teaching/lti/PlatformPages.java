package orbitlab.teaching.lti;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import orbitlab.platform.web.Endpoint;
import orbitlab.platform.web.Form;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Query;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Route;
import orbitlab.teaching.classes.access.Access;
import orbitlab.teaching.classes.store.LtiPlatform;
import orbitlab.teaching.classes.store.PlatformRepository;

/** The page /lti, on which the holder of the teacher's key connects platforms, and the same as JSON. */
record PlatformPages(Access access, PlatformRepository platforms, ToolKeys keys, DynamicRegistration registration) {
    private static final String PATH = "/lti";

    /** @param ours our addresses, by the name of their message */
    record PlatformsView(
            Form form,
            List<String> fields,
            String csrfToken,
            String invitation,
            Map<String, String> ours,
            List<PlatformRepository.Listed> platforms) {}

    List<Route> routes() {
        return List.of(
                Route.read(
                        PATH,
                        access::keyGuard,
                        request -> page(
                                request,
                                new Form(
                                        "lti",
                                        PATH,
                                        platforms
                                                .find(request.query()
                                                        .word("edit")
                                                        .replaceAll("\\W", ""))
                                                .map(PlatformForm::fields)
                                                .orElse(Query.EMPTY)))),
                form(PATH, this::save),
                form(PATH + "/remove", request -> {
                    platforms.remove(request.field("platform").replaceAll("\\W", ""));
                    return new Response.Redirect(PATH);
                }),
                form(PATH + "/rotate", request -> {
                    keys.published();
                    keys.rotate();
                    return new Response.Redirect(PATH + "?rotated=yes");
                }),
                Route.change("/api/lti/platforms", access::keyGuard, request -> {
                    csrfToken(request);
                    return new Response.Json(save(PlatformForm.fields(
                            Json.readObject(request.posted("body").orElse(new byte[0])))));
                }));
    }

    private Route form(String path, Endpoint change) {
        return Route.change(path, access::keyGuard, request -> {
            Access.checkForm(request, csrfToken(request));
            return change.answer(request);
        });
    }

    private Response page(Request request, Form form) {
        String csrfToken = csrfToken(request);
        Map<String, String> ours = new LinkedHashMap<>();
        List.of(LoginFlow.LAUNCH, LoginFlow.LOGIN, DynamicRegistration.KEYS_PATH, DeepLinks.PATH)
                .forEach(path -> ours.put(
                        path.substring(PATH.length() + 1),
                        request.site().neutral().absolute(path)));
        return Response.page(
                "teaching/lti/platforms",
                form,
                new PlatformsView(
                        form,
                        PlatformForm.FIELDS,
                        csrfToken,
                        registration.invitation(request.site()),
                        ours,
                        platforms.all()));
    }

    private Response save(Request request) {
        var form = new Form("lti", PATH, request.fields());
        return form.attempt(() -> save(form.query()))
                .<Response>map(saved -> new Response.Redirect(PATH + "?saved=yes#main"))
                .orElseGet(() -> page(request, form));
    }

    private Saved save(Query fields) {
        LtiPlatform platform = PlatformForm.read(fields);
        PlatformForm.required(fields, "deploymentIds");
        platforms.save(platform, registration.teacherKey().toStore());
        return new Saved(platform.id(), platform.issuer(), platform.clientId(), platform.deployments());
    }

    /** The names in this record are the public contract. */
    private record Saved(String id, String issuer, String clientId, List<String> deploymentIds) {}

    private String csrfToken(Request request) {
        return access.teacher(request)
                .orElseThrow(() -> Access.notStaff(request.caller().bearer().isEmpty()));
    }
}
