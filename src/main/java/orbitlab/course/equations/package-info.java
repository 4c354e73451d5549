/** The page /equations: every numbered equation with its meaning, and every symbol with a drawing. */
@NullMarked
package orbitlab.course.equations;

import org.jspecify.annotations.NullMarked;
