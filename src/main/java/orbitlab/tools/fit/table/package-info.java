/** From a table as people save it, whatever program wrote it, to observed positions. */
@NullMarked
package orbitlab.tools.fit.table;

import org.jspecify.annotations.NullMarked;
