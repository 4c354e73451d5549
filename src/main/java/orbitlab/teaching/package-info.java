/** What a teacher runs and prints: classes, worksheets, question banks and the editor. */
@NullMarked
package orbitlab.teaching;

import org.jspecify.annotations.NullMarked;
