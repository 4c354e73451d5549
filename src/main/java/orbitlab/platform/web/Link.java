package orbitlab.platform.web;

import orbitlab.platform.text.Message;

/**
 * A link within the site.
 *
 * @param address a path from the site's root, with its query: see {@link Query#on}
 */
public record Link(Message label, String address) {}
