/** Which plan is best, what its fallbacks are, and whether two simulators agree on that. */
@NullMarked
package welltree.engine.rank;

import org.jspecify.annotations.NullMarked;
