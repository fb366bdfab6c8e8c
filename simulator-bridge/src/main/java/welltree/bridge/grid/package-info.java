/** A deck's grid: the shape and the properties of its cells, and which of them are active. */
@NullMarked
package welltree.bridge.grid;

import org.jspecify.annotations.NullMarked;
