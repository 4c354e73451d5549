/** Orbit Lab on a teacher's own computer: its folder, its one running copy, the browser, and the start page. */
@NullMarked
package orbitlab.teaching.desktop;

import org.jspecify.annotations.NullMarked;
