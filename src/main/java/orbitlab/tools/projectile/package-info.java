/** Parabolas in uniform gravity beside the true orbits, the paper’s §3.1: /projectile. */
@NullMarked
package orbitlab.tools.projectile;

import org.jspecify.annotations.NullMarked;
