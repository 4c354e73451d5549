/** Labs as question banks for Moodle and for Canvas. */
@NullMarked
package orbitlab.teaching.banks;

import org.jspecify.annotations.NullMarked;
