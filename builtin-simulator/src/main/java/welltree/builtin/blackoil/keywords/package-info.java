/** Reads the fluids, the rock, the initial state and the aquifers of a black-oil deck. */
@NullMarked
package welltree.builtin.blackoil.keywords;

import org.jspecify.annotations.NullMarked;
