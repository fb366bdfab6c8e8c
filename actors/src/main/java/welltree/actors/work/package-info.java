/** Gets simulations run: one queue, and workers that pull from it by free slots. */
@NullMarked
package welltree.actors.work;

import org.jspecify.annotations.NullMarked;
