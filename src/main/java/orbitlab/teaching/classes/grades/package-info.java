/** A class's results as files: for a spreadsheet, and for the gradebooks of learning platforms. */
@NullMarked
package orbitlab.teaching.classes.grades;

import org.jspecify.annotations.NullMarked;
