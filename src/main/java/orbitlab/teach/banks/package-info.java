/** Labs as question banks for Moodle and for Canvas. */
@NullMarked
package orbitlab.teach.banks;

import org.jspecify.annotations.NullMarked;
