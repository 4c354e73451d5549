/** The one orbit through three points, the paper's §6.2: /three-points and its JSON twin. */
@NullMarked
package orbitlab.tools.threepoints;

import org.jspecify.annotations.NullMarked;
