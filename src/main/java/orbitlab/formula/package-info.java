/** The language of formulas: in walkthroughs, in content files, and typed into any field. */
@NullMarked
package orbitlab.formula;

import org.jspecify.annotations.NullMarked;
