/** The statement of accessibility. */
@NullMarked
package orbitlab.course.accessibility;

import org.jspecify.annotations.NullMarked;
