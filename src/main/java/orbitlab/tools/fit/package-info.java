/** The page /fit: from a table of observed positions, as people save it, to the orbit that fits them best. */
@NullMarked
package orbitlab.tools.fit;

import org.jspecify.annotations.NullMarked;
