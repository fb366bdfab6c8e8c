/** The reservoir seen from above, and the wells that a study may put in it. */
@NullMarked
package welltree.engine.field;

import org.jspecify.annotations.NullMarked;
