/** Optimizers over the unit cube. They know nothing of reservoirs. */
@NullMarked
package welltree.engine.optimize;

import org.jspecify.annotations.NullMarked;
