/** What all pages share. A page is a pure function from a request to a response, and knows nothing of the server, so it can be cached, queued or tested by calling it. */
@NullMarked
package orbitlab.platform.web;

import org.jspecify.annotations.NullMarked;
