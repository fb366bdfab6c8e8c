/** Solves the linear pressure equation: a network of conductances, by multigrid. */
@NullMarked
package welltree.builtin.linear;

import org.jspecify.annotations.NullMarked;
