/** The pictures that stand in for the algebra. The steps of a walkthrough draw them with the numbers of a student, and Learn makes them live. */
@NullMarked
package orbitlab.kit.diagrams;

import org.jspecify.annotations.NullMarked;
