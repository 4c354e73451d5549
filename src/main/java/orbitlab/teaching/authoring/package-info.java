/** A teacher's own labs and scenarios: the editor, and keeping the running site in step with the folder and the store. */
@NullMarked
package orbitlab.teaching.authoring;

import org.jspecify.annotations.NullMarked;
