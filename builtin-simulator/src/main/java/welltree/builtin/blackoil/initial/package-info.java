/** The state from which a black-oil run starts. */
@NullMarked
package welltree.builtin.blackoil.initial;

import org.jspecify.annotations.NullMarked;
