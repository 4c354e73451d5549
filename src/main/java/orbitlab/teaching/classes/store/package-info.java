/** What is kept of classes, in SQLite or PostgreSQL. Every statement here runs on both. */
@NullMarked
package orbitlab.teaching.classes.store;

import org.jspecify.annotations.NullMarked;
