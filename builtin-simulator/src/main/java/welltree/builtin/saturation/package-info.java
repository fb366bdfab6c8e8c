/** Relative permeabilities and capillary pressures of up to three phases. */
@NullMarked
package welltree.builtin.saturation;

import org.jspecify.annotations.NullMarked;
