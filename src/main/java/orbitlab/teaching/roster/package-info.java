/** Reads a list of students from whatever a teacher has, for classes and for worksheets. */
@NullMarked
package orbitlab.teaching.roster;

import org.jspecify.annotations.NullMarked;
