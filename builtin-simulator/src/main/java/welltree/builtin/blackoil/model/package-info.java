/** All that the black-oil runs of one deck share. */
@NullMarked
package welltree.builtin.blackoil.model;

import org.jspecify.annotations.NullMarked;
