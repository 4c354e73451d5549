/** From the orbit that a craft is on to a target that moves. Two orbits and two times give the two points of the paper. */
@NullMarked
package orbitlab.tools.rendezvous;

import org.jspecify.annotations.NullMarked;
