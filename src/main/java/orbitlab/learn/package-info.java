/** Learn: eight short chapters that explain the method with figures that the reader handles. The prose is in templates/learn. */
@NullMarked
package orbitlab.learn;

import org.jspecify.annotations.NullMarked;
