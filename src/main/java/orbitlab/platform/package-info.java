/** The web server, content files and messages. Nothing here knows of orbits. */
@NullMarked
package orbitlab.platform;

import org.jspecify.annotations.NullMarked;
