/** Reading files: text in the encodings that people save it in, and YAML whose mistakes are reported by line. */
@NullMarked
package orbitlab.platform.content;

import org.jspecify.annotations.NullMarked;
