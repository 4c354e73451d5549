package orbitlab.platform.server;

import java.io.IOException;
import orbitlab.platform.text.Message;
import orbitlab.platform.web.Refusal;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Handles the errors that Jetty raises before routing: a mangled or huge link, or a path outside the base path. */
record JettyErrorHandler(RequestReader requests, Renderer renderer) implements Request.Handler {
    @Override
    public boolean handle(Request asked, Response answer, Callback done) throws IOException {
        int status = answer.getStatus();
        Message words = switch (status) {
            case 404 -> Message.of("web.not-found");
            case 414, 431 -> Message.of("web.query-too-long", RequestReader.LONGEST_QUERY);
            case Renderer.BUSY -> Message.of("web.stopping");
            default -> Message.of(status < 500 ? "web.mangled" : "web.fault");
        };
        Reply reply = renderer.refuse(
                new Refusal(status, "", words),
                requests.unread(asked.getHttpURI().getPath()),
                asked.getMethod().equals("GET"));
        ReplyWriter.sendBare(reply, answer, done);
        return true;
    }
}
