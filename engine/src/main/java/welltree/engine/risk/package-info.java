/** Geological uncertainty: realizations, and how their NPVs become one figure. */
@NullMarked
package welltree.engine.risk;

import org.jspecify.annotations.NullMarked;
