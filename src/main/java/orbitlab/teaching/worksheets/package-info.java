/** Worksheets and their answer keys, made from the scenarios and labs that a teacher picks. */
@NullMarked
package orbitlab.teaching.worksheets;

import org.jspecify.annotations.NullMarked;
