/** Reads a deck's fluids and initial state, and refuses the keywords that are not modelled. */
@NullMarked
package welltree.waterflood.keywords;

import org.jspecify.annotations.NullMarked;
