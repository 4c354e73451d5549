/** Orbit Lab as an LTI 1.3 tool: connecting a platform, launches, deep links, and the scores and rosters that travel in the background. */
@NullMarked
package orbitlab.teaching.lti;

import org.jspecify.annotations.NullMarked;
