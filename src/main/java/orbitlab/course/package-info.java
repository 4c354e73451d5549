/** What a student reads and answers: Learn, the equations, scenarios and labs. */
@NullMarked
package orbitlab.course;

import org.jspecify.annotations.NullMarked;
