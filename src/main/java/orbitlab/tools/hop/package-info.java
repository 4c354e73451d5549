/** From surface to surface on an airless world, the paper’s §4.2 with r₁ = r₂: /hop. */
@NullMarked
package orbitlab.tools.hop;

import org.jspecify.annotations.NullMarked;
