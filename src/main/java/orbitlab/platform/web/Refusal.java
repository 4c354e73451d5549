package orbitlab.platform.web;

import java.util.List;
import orbitlab.platform.text.Message;
import orbitlab.platform.text.Messages;

/** Why a request has no answer, in words for a student, with ways forward. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String field;
    private final transient Message detail;
    private final transient List<Link> offers;

    /** @param field the parameter at fault, or "" if there is none */
    public Refusal(int status, String field, Message detail, Link... offers) {
        super(null, null, false, false);
        this.status = status;
        this.field = field;
        this.detail = detail;
        this.offers = List.of(offers);
    }

    /** The input is unreadable or out of range. */
    public static Refusal invalid(String field, Message detail, Link... offers) {
        return new Refusal(400, field, detail, offers);
    }

    /** The input is clear, and no such orbit exists. */
    public static Refusal impossible(String field, Message detail, Link... offers) {
        return new Refusal(422, field, detail, offers);
    }

    public static Refusal notFound(Message detail, Link... offers) {
        return new Refusal(404, "", detail, offers);
    }

    public int status() {
        return status;
    }

    public String field() {
        return field;
    }

    public Message detail() {
        return detail;
    }

    @Override
    public String getMessage() {
        return detail.in(Messages.ENGLISH);
    }

    /** The status in a few words. */
    public Message title() {
        return Message.of(Messages.has("web.status." + status) ? "web.status." + status : "web.status.400");
    }

    public List<Link> offers() {
        return offers;
    }
}
