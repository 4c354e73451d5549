package orbitlab.platform.web;

import java.util.List;
import orbitlab.platform.text.Words;

/** Why a request has no answer, in words for a student, with ways forward. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String field;
    private final transient List<Link> offers;

    /** @param field the parameter at fault, or "" if there is none */
    public Refusal(int status, String field, String detail, Link... offers) {
        super(detail, null, false, false);
        this.status = status;
        this.field = field;
        this.offers = List.of(offers);
    }

    /** The input is unreadable or out of range. */
    public static Refusal invalid(String field, String detail, Link... offers) {
        return new Refusal(400, field, detail, offers);
    }

    /** The input is clear, and no such orbit exists. */
    public static Refusal impossible(String field, String detail, Link... offers) {
        return new Refusal(422, field, detail, offers);
    }

    public static Refusal notFound(String detail, Link... offers) {
        return new Refusal(404, "", detail, offers);
    }

    public int status() {
        return status;
    }

    public String field() {
        return field;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    /** The status in a few words. */
    public String title() {
        return Words.say(Words.knows("web.status." + status) ? "web.status." + status : "web.status.400");
    }

    public List<Link> offers() {
        return offers;
    }
}
