/** Reads a deck's fluids and initial state, and refuses the keywords that are not modelled. */
@NullMarked
package welltree.builtin.keywords;

import org.jspecify.annotations.NullMarked;
