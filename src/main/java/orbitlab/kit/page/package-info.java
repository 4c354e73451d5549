/** What a page declares about itself, once: its routes, parameters and figure, and the results that content may ask for. */
@NullMarked
package orbitlab.kit.page;

import org.jspecify.annotations.NullMarked;
