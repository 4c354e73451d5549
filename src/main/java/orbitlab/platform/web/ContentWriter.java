package orbitlab.platform.web;

/** Turns the text of a template's attribute, such as lab:text, into the HTML that goes inside its element. */
@FunctionalInterface
public interface ContentWriter {
    String html(String text, Request request);
}
