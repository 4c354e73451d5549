/** What a wrong value of a result would do, with everything else right. A lab draws it and says it. */
@NullMarked
package orbitlab.kit.consequences;

import org.jspecify.annotations.NullMarked;
