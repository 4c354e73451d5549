/** The paper's method, step by step with a student's own numbers. Results come from the mechanics; each equation is then evaluated as it is printed, and given as many digits as it needs to arrive there. */
@NullMarked
package orbitlab.kit.walkthrough;

import org.jspecify.annotations.NullMarked;
