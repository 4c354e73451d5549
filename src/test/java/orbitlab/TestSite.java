package orbitlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import orbitlab.course.labs.model.Labs;
import orbitlab.kit.page.ContentAttributes;
import orbitlab.kit.page.PageDeclaration;
import orbitlab.kit.page.PageList;
import orbitlab.platform.content.Content;
import orbitlab.platform.server.Address;
import orbitlab.platform.server.Server;
import orbitlab.platform.server.Templates;
import orbitlab.platform.web.Route;
import orbitlab.teaching.authoring.ContentLibrary;
import orbitlab.teaching.classes.ClassConfig;
import orbitlab.teaching.lti.BackgroundSender;
import orbitlab.testing.MultipartForm;
import org.htmlunit.WebClient;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** The whole site on a free loopback port. */
public final class TestSite implements AutoCloseable {
    static {
        // Java 17's client can close a pooled connection under the next request (JDK-8338569), so none is kept.
        System.setProperty("jdk.httpclient.allowRestrictedHeaders", "connection");
    }

    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
    public static final String TEACHER_KEY = "the key that the tests use";

    /** One for all the sites, so that each template is parsed once. */
    private static final Templates TEMPLATES = new Templates(ContentAttributes.ALL);

    static {
        TEMPLATES.engine().setEngineContextFactory(StrictVariables::new);
    }

    private static TestSite shared;

    private final Server server;
    private final String origin;

    /** What the site answered, after any redirects. */
    public static final class Answer {
        private final HttpResponse<byte[]> response;

        Answer(HttpResponse<byte[]> response) {
            this.response = response;
            assertThat(text())
                    .as("a message was written without a language, at %s", uri())
                    .doesNotContain("⟦", "$$Lambda");
        }

        public int status() {
            return response.statusCode();
        }

        public HttpHeaders headers() {
            return response.headers();
        }

        public String header(String name) {
            return headers().firstValue(name).orElse("");
        }

        public URI uri() {
            return response.uri();
        }

        public byte[] bytes() {
            return response.body();
        }

        public String text() {
            return new String(bytes(), UTF_8);
        }

        public Document html() {
            return Jsoup.parse(text(), uri().toString());
        }

        public JsonNode json() {
            return parse(text());
        }

        /** The text of the element with this data-result. */
        public String result(String name) {
            return html().expectFirst("[data-result=" + name + "]").text();
        }

        /** The data of the figure with this id. */
        public JsonNode figure(String id) {
            return parse(html().expectFirst("#" + id + " script").data());
        }
    }

    public TestSite(String basePath, String publicUrl, Content content) {
        this(basePath, publicUrl, routes(content));
    }

    public TestSite(String basePath, String publicUrl, List<Route> routes) {
        this(new Address("127.0.0.1", 0, basePath, publicUrl), routes);
    }

    public TestSite(Address address, List<Route> routes) {
        System.setProperty("orbitlab.debug", "true");
        server = new Server(address, routes, TEMPLATES);
        origin = "http://127.0.0.1:" + server.start(List.of()).port();
    }

    /** The site with no flags, started once for all tests. */
    public static synchronized TestSite site() {
        if (shared == null) {
            shared = new TestSite("", "", new Content());
        }
        return shared;
    }

    /** The route table. Making it reads the content, and so finds its mistakes. */
    public static List<Route> routes(Content content) {
        return routes(content, pages());
    }

    public static List<Route> routes(Content content, PageList pages) {
        return routes(
                content,
                pages,
                ClassConfig.of(Path.of("target", "classes-" + UUID.randomUUID()), "", TEACHER_KEY, false));
    }

    public static List<Route> routes(Content content, PageList pages, ClassConfig classConfig) {
        return Application.of(content, pages, classConfig).routes();
    }

    /** A site with a store, and the library that keeps its content up to date. */
    public static Map.Entry<TestSite, ContentLibrary> withLibrary(Content content, ClassConfig classConfig) {
        var application = Application.of(content, pages(), classConfig);
        return Map.entry(new TestSite("", "", application.routes()), application.library());
    }

    public static PageList pages() {
        return OrbitLab.PAGES;
    }

    /** The path of every declared page. */
    public static Stream<String> paths() {
        return pages().all().stream().map(PageDeclaration::path);
    }

    public static Labs labs(Content content) {
        return new Labs(content, pages());
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    /** A browser with no JavaScript. */
    public static WebClient plainBrowser() {
        var browser = new WebClient();
        browser.getOptions().setJavaScriptEnabled(false);
        browser.getOptions().setCssEnabled(false);
        browser.getOptions().setThrowExceptionOnFailingStatusCode(false);
        browser.getOptions().setPrintContentOnFailingStatusCode(false);
        return browser;
    }

    public String url(String address) {
        return origin + address;
    }

    /** Asks for an address, with headers as names and values. */
    public Answer get(String address, String... headers) {
        return send(headers.length == 0 ? to(address) : to(address).headers(headers));
    }

    public Answer post(String address, String contentType, byte[] body) {
        return send(to(address).header("Content-Type", contentType).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    /** Posts text fields as a browser sends a form that may hold a file. */
    public Answer postForm(String address, Map<String, String> fields) {
        return post(address, MultipartForm.TYPE, MultipartForm.of(fields, Map.of()));
    }

    @Override
    public void close() {
        server.close();
    }

    private HttpRequest.Builder to(String address) {
        return HttpRequest.newBuilder(URI.create(url(address)))
                .header("Connection", "close")
                .timeout(Duration.ofMinutes(2));
    }

    private static Answer send(HttpRequest.Builder request) {
        try {
            return new Answer(CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A site that also sends scores to platforms, until its sender is closed. */
    public static Map.Entry<TestSite, BackgroundSender> withSender(Address address, ClassConfig classConfig) {
        var application = Application.of(new Content(), pages(), classConfig);
        application.sender().start();
        return Map.entry(new TestSite(address, application.routes()), application.sender());
    }
}
