/** The orbit that a velocity starts, the paper’s §2.2: /launch-velocity. */
@NullMarked
package orbitlab.tools.launchvelocity;

import org.jspecify.annotations.NullMarked;
