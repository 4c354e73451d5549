/** Thymeleaf, with the attributes and the short cuts that this site adds to it. */
@NullMarked
package orbitlab.server.templates;

import org.jspecify.annotations.NullMarked;
