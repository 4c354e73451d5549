/** What a lab is. A lab file says which page's mechanics answers each question, and by what formula a student gets there; a variant gives it numbers. */
@NullMarked
package orbitlab.course.labs.model;

import org.jspecify.annotations.NullMarked;
