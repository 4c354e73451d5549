/** Text on its way to a reader: messages in their language, and escaping. */
@NullMarked
package orbitlab.platform.text;

import org.jspecify.annotations.NullMarked;
