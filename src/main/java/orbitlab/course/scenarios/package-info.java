/** Presets: each is a link to a page, with a title and a question, kept as YAML. */
@NullMarked
package orbitlab.course.scenarios;

import org.jspecify.annotations.NullMarked;
