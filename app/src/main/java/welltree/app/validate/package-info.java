/** Checks a study and describes what running it would involve. */
@NullMarked
package welltree.app.validate;

import org.jspecify.annotations.NullMarked;
