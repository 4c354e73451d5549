/** The page /uncertainty: what two uncertain points say about an orbit, and about where it leads. */
@NullMarked
package orbitlab.tools.uncertainty;

import org.jspecify.annotations.NullMarked;
