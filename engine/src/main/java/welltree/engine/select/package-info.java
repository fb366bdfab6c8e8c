/** Picks distinctly different designs from among the best. */
@NullMarked
package welltree.engine.select;

import org.jspecify.annotations.NullMarked;
