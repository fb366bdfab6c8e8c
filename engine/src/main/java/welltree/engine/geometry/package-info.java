/** Points, and the curves along which wells are drilled. */
@NullMarked
package welltree.engine.geometry;

import org.jspecify.annotations.NullMarked;
