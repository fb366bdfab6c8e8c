/** The reservoir as flat arrays that all simulations of a deck share, and the wells put in it. */
@NullMarked
package welltree.builtin.oilwater.model;

import org.jspecify.annotations.NullMarked;
