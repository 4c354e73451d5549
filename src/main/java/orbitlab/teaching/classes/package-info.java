/** Classes: students join with a code, the server holds their work, and the teacher sees the room. */
@NullMarked
package orbitlab.teaching.classes;

import org.jspecify.annotations.NullMarked;
