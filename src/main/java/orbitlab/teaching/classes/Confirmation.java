package orbitlab.teaching.classes;

import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;
import orbitlab.platform.web.Request;
import orbitlab.platform.web.Response;

/** The sentence that tells a teacher what a form has done, on the page that it redirects to. */
final class Confirmation {
    private static final String KEY = "classes.done.";

    private Confirmation() {}

    static Response after(String what, String address) {
        return new Response.Redirect(address + (address.contains("?") ? "&" : "?") + "done=" + what);
    }

    /** It is empty if the request does not follow a form. */
    static Message in(Request request) {
        String key = KEY + request.query().word("done");
        return Messages.has(key) ? Message.of(key) : Message.EMPTY;
    }
}
