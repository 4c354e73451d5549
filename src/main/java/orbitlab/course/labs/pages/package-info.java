/** The pages of the labs, and the link that holds a student's answers. */
@NullMarked
package orbitlab.course.labs.pages;

import org.jspecify.annotations.NullMarked;
