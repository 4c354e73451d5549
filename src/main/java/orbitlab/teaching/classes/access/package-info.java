/** Who may do what in a class: keys, tokens, cookies, and the slowing of guesses. */
@NullMarked
package orbitlab.teaching.classes.access;

import org.jspecify.annotations.NullMarked;
