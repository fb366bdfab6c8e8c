/** Units of measure. Quantities are SI inside and converted once, at the edge. */
@NullMarked
package welltree.engine.units;

import org.jspecify.annotations.NullMarked;
