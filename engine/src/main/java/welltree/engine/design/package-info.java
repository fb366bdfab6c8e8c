/** A plan for the field, and the constraints that it must respect. */
@NullMarked
package welltree.engine.design;

import org.jspecify.annotations.NullMarked;
