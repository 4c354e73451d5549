package orbitlab.platform.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import orbitlab.platform.web.Endpoint;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.LayoutOptions;
import orbitlab.platform.web.Refusal;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;
import orbitlab.platform.web.Site;

/** Turns an endpoint's response, or its refusal, into a reply. */
final class Renderer {
    static final int BUSY = 503;
    private static final int RETRY_SECONDS = 3;
    private static final int COOKIE_DAYS = 300;

    private final Templates templates;

    record RefusalView(Refusal refusal) {}

    Renderer(Templates templates) {
        this.templates = templates;
    }

    Reply answer(Endpoint endpoint, Request request) {
        try {
            return render(endpoint.answer(request), request);
        } catch (Refusal refusal) {
            return refuse(refusal, request, false);
        }
    }

    /** A page that is refused as busy asks again by itself if it is repeatable: a refresh would drop what was posted. */
    Reply refuse(Refusal refusal, Request request, boolean repeatable) {
        Map<String, String> headers = switch (refusal.status()) {
            case BUSY, 429 -> Map.of("Retry-After", Integer.toString(RETRY_SECONDS));
            case 401 -> Map.of("WWW-Authenticate", "Bearer");
            default -> Map.of();
        };
        if (!request.path().startsWith("/api/")) {
            var layout = new LayoutOptions("", refusal.status() == BUSY && repeatable ? RETRY_SECONDS : 0, null, false);
            var page = new Response.Page("platform/web/refused", refusal.status(), new RefusalView(refusal), layout);
            return page(page, request, headers);
        }
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("type", "about:blank");
        problem.put("title", refusal.title());
        problem.put("status", refusal.status());
        problem.put("detail", refusal.detail());
        if (!refusal.field().isEmpty()) {
            problem.put("field", refusal.field());
        }
        return Reply.of(
                refusal.status(),
                "application/problem+json",
                Json.write(problem, request.language()).getBytes(UTF_8),
                headers);
    }

    private Reply render(Response response, Request request) {
        if (response instanceof Response.Page page) {
            return page(page, request, Map.of());
        }
        if (response instanceof Response.WithCookie cookie) {
            Reply reply = render(cookie.response(), request);
            reply.headers().put("Set-Cookie", setCookie(cookie, request.site()));
            return reply;
        }
        if (response instanceof Response.InLanguage chosen) {
            return render(chosen.response(), request.choosing(chosen.language()));
        }
        if (response instanceof Response.RoundTrip trip) {
            // Browsers take SameSite=None only over https. Without it, they still send a cookie that is new.
            String cookie = trip.cookie() + "=" + trip.value() + "; Path="
                    + request.site().path(trip.path()) + "; HttpOnly; Max-Age="
                    + trip.age().toSeconds() + (request.site().secure() ? "; SameSite=None; Secure" : "");
            return Reply.of(
                    302,
                    "text/plain",
                    new byte[0],
                    Map.of("Location", trip.target().toASCIIString(), "Set-Cookie", cookie));
        }
        if (response instanceof Response.PostingTo posting) {
            return page(
                    posting.page(),
                    request,
                    Map.of("Content-Security-Policy", ReplyWriter.POLICY + " " + posting.origin()));
        }
        if (response instanceof Response.Json json) {
            return Reply.of(
                    200,
                    "application/json",
                    Json.write(json.value(), request.language()).getBytes(UTF_8),
                    Map.of());
        }
        if (response instanceof Response.File file) {
            return Reply.of(200, file.contentType(), file.content().get(), savedAs(file.fileName()));
        }
        if (response instanceof Response.LargeFile file) {
            return Reply.spooled(file.contentType(), file.content(), savedAs(file.fileName()));
        }
        String target = request.site().link(((Response.Redirect) response).address());
        return Reply.of(302, "text/plain", new byte[0], Map.of("Location", target));
    }

    private static Map<String, String> savedAs(String fileName) {
        String name = fileName.replaceAll("[^A-Za-z0-9._-]+", "-");
        return name.isEmpty() ? Map.of() : Map.of("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }

    private static String setCookie(Response.WithCookie cookie, Site site) {
        String age = cookie.value().isEmpty()
                ? "; Max-Age=0"
                : cookie.lasting() ? "; Max-Age=" + Duration.ofDays(COOKIE_DAYS).toSeconds() : "";
        return cookie.name() + "=" + cookie.value() + "; Path=" + site.path("/") + "; HttpOnly; SameSite=Lax"
                + (site.secure() ? "; Secure" : "") + age;
    }

    private Reply page(Response.Page page, Request request, Map<String, String> headers) {
        Reply.Body html = out -> templates.write(page, request, out);
        Reply reply = Reply.written(page.status(), "text/html; charset=utf-8", html, headers);
        if (request.site().language().tag().isEmpty()) {
            // The page may offer the browser's language.
            reply.headers().put("Vary", "Accept-Encoding, Accept-Language");
        }
        return reply;
    }
}
