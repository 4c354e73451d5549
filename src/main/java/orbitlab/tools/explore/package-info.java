/** The explorer: every orbit through two points, drawn and explained. */
@NullMarked
package orbitlab.tools.explore;

import org.jspecify.annotations.NullMarked;
