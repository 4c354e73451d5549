/** The explorer's view as files to take away: a picture, a table and a workbook. */
@NullMarked
package orbitlab.tools.explore.downloads;

import org.jspecify.annotations.NullMarked;
