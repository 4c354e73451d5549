/** Launch windows between two planets: the porkchop plot, and the flight that one cell of it stands for. */
@NullMarked
package orbitlab.tools.launchwindows;

import org.jspecify.annotations.NullMarked;
