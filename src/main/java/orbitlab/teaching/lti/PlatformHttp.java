package orbitlab.teaching.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import orbitlab.kit.page.Lazy;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Json;
import orbitlab.platform.web.Refusal;

/** Makes every call to a platform: with no redirects, and within limits of time and size. */
final class PlatformHttp {
    static final Duration LONGEST_CALL = Duration.ofSeconds(10);
    private static final int LARGEST_ANSWER = 2 << 20;
    private static final Pattern NEXT_PAGE =
            Pattern.compile("<([^>]*)>[^<]*?;\\s*(?i:rel\\s*=\\s*\"?(?:[\\w ]* )?next\\b)");

    private final Supplier<HttpClient> client = Lazy.of(() -> HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build());

    /** @param from the address that was asked */
    record Answer(URI from, int status, HttpHeaders headers, String body) {
        boolean succeeded() {
            return status / 100 == 2;
        }

        /** The body, or a missing node if that is no JSON. */
        JsonNode json() {
            return Json.readOrMissing(body);
        }

        /** The address of the next page of a list, or "". */
        String nextPage() {
            Matcher link = NEXT_PAGE.matcher(String.join(",", headers.allValues("Link")));
            try {
                return link.find() ? from.resolve(link.group(1)).toString() : "";
            } catch (IllegalArgumentException unreadable) {
                return link.group(1);
            }
        }
    }

    /** A request with a bearer's token, unless that is empty. */
    static HttpRequest.Builder request(URI address, String accept, String bearer) {
        if (!bearer.matches("[!-~]*")) {
            throw new Refusal(502, "", Message.of("lti.bad-bearer"));
        }
        var request = HttpRequest.newBuilder(address)
                .header("User-Agent", "Orbit-Lab")
                .header("Accept", accept);
        return bearer.isEmpty() ? request : request.header("Authorization", "Bearer " + bearer);
    }

    /** The answer, whatever its status, or a refusal if none came. */
    Answer send(HttpRequest.Builder builder) {
        HttpRequest request = builder.timeout(LONGEST_CALL).build();
        var body = new ByteArrayOutputStream();
        var tooLarge = new CompletableFuture<HttpResponse<Void>>();
        var call = client.get().sendAsync(request, HttpResponse.BodyHandlers.ofByteArrayConsumer(piece -> {
            if (body.size() > LARGEST_ANSWER) {
                tooLarge.completeExceptionally(new IOException());
            } else {
                piece.ifPresent(body::writeBytes);
            }
        }));
        String cause;
        try {
            HttpResponse<Void> response =
                    call.applyToEither(tooLarge, it -> it).get(LONGEST_CALL.toMillis(), TimeUnit.MILLISECONDS);
            return new Answer(
                    request.uri(), response.statusCode(), response.headers(), body.toString(StandardCharsets.UTF_8));
        } catch (ExecutionException e) {
            cause = tooLarge.isDone()
                    ? "too-large"
                    : e.getCause() instanceof SSLException ? "certificate" : "unreachable";
        } catch (TimeoutException e) {
            cause = "unreachable";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            cause = "unreachable";
        } finally {
            call.cancel(true);
        }
        throw new Refusal(502, "", Message.of("lti.call." + cause, PlatformUrls.origin(request.uri())));
    }
}
