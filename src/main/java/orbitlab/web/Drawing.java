package orbitlab.web;

/** A figure in a page's view. Adding "figure={id}" to the page's address gives it alone, as SVG. */
public interface Drawing {
    String id();

    /** An SVG file of its own. */
    String svgFile();
}
