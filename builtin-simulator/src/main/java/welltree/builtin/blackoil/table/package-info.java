/** Tables that are read without a search. */
@NullMarked
package welltree.builtin.blackoil.table;

import org.jspecify.annotations.NullMarked;
