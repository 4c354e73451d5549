package orbitlab.platform.web;

/**
 * A link within the site.
 *
 * @param address a path from the site's root, with its query: see {@link Query#on}
 */
public record Link(String label, String address) {}
