/** Rigs, the order in which they drill wells, and the day on which each well opens. */
@NullMarked
package welltree.engine.drilling;

import org.jspecify.annotations.NullMarked;
