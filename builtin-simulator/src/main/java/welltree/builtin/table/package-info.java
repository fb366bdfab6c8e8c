/** Tables that are read without a search. */
@NullMarked
package welltree.builtin.table;

import org.jspecify.annotations.NullMarked;
