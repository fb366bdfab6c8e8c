/**
 * What fills each cell, and the state from which a run starts.
 *
 * <p>Item 9 of EQUIL takes a cell in up to 40 slices: of a level block if it is negative, and of
 * the cell as it lies if it is positive. The fluids of a region's first cell give the pressures of
 * all its cells, as in Flow. QUIESC shifts each cell's capillary pressures, so that the mean of its
 * slices is at rest. SWATINIT scales them, so that the given water is at rest at the cell's centre.
 */
@NullMarked
package welltree.builtin.initial;

import org.jspecify.annotations.NullMarked;
