/** What pages are made from: problems, figures, walkthroughs, and the declaration of a page. */
@NullMarked
package orbitlab.kit;

import org.jspecify.annotations.NullMarked;
