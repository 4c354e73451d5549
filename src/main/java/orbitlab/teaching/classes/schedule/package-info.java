/** When a class's labs open and are due, for the class and for one student. */
@NullMarked
package orbitlab.teaching.classes.schedule;

import org.jspecify.annotations.NullMarked;
