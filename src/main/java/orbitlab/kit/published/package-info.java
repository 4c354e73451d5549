/** Reads an orbit as it is published: a two-line set, a position with its velocity, or a list of elements. */
@NullMarked
package orbitlab.kit.published;

import org.jspecify.annotations.NullMarked;
