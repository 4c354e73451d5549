/** Learn: eight short chapters that explain the method with figures that the reader handles. The prose is in templates/course/learn. */
@NullMarked
package orbitlab.course.learn;

import org.jspecify.annotations.NullMarked;
