/** Relative permeabilities and capillary pressures of three phases. */
@NullMarked
package welltree.builtin.blackoil.saturation;

import org.jspecify.annotations.NullMarked;
