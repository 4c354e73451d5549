package orbitlab.platform.web;

/** Turns the value of a template's attribute, such as lab:text, into the HTML that goes inside its element. */
@FunctionalInterface
public interface ContentWriter {
    String html(Object value, Request request);
}
