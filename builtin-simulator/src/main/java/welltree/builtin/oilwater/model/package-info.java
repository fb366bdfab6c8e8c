/** The reservoir as flat arrays that all oil-water runs of a deck share. */
@NullMarked
package welltree.builtin.oilwater.model;

import org.jspecify.annotations.NullMarked;
