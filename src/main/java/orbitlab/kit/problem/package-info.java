/** From a query to a typed problem and its solution, with the refusals and warnings that belong to it. */
@NullMarked
package orbitlab.kit.problem;

import org.jspecify.annotations.NullMarked;
