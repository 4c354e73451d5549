/** The pages with a form and a figure: the explorer and the investigations. */
@NullMarked
package orbitlab.tools;

import org.jspecify.annotations.NullMarked;
