/** Marking. The mechanics gives the right answer; a question's formula, run again with a slip or with the student's own earlier answers, explains a wrong one. */
@NullMarked
package orbitlab.course.labs.marking;

import org.jspecify.annotations.NullMarked;
