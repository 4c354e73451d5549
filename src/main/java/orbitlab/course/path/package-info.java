/** The whole course on one page: the chapters, their labs and the missions, in order. */
@NullMarked
package orbitlab.course.path;

import org.jspecify.annotations.NullMarked;
