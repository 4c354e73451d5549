/** Reads the tables that people paste or upload: text with any separator, or a workbook. */
@NullMarked
package orbitlab.platform.table;

import org.jspecify.annotations.NullMarked;
