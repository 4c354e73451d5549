/** HTTP: turns what pages answer into bytes, with the headers, limits and queueing that every route gets. */
@NullMarked
package orbitlab.platform.server;

import org.jspecify.annotations.NullMarked;
