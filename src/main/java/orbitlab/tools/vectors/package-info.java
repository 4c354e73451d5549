/** The Lambert problem as textbooks set it, with two position vectors, reduced to the two points of the paper. */
@NullMarked
package orbitlab.tools.vectors;

import org.jspecify.annotations.NullMarked;
