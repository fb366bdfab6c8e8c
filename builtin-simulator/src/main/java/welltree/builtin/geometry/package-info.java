/**
 * From a deck's cell corners and rock to pore volumes, transmissibilities and connection factors.
 *
 * <p>A face's transmissibility is the two-point one of the area that two cells share, so a cell at
 * a fault connects to every cell that it touches. The rules are those of ECLIPSE and Flow 2025.10:
 *
 * <ul>
 *   <li>A cell that MINPV removes is a barrier, unless PINCH bridges it.
 *   <li>PINCH joins two cells across inactive ones that are no thicker than item 1 or, under GAP,
 *       that MINPV removes, up to the thickness in item 3. Under ALL in item 4, the cells between
 *       resist the flow; later releases of Flow then join nothing across permeable cells without
 *       thickness. Under ALL in item 5, the least MULTZ on the way counts.
 *   <li>Multipliers in EDIT multiply those in GRID, and those in SCHEDULE multiply what there is.
 *       MULTPV in EDIT also multiplies PORV. Only 8 characters of a fault's name count.
 *   <li>Of MULTREGT, the last record for two regions counts, and one that names no array takes that
 *       of the record before it. Of MULTREGP, every keyword counts, with its last record for each
 *       region.
 *   <li>Under NONNC nothing flows across a throw or a pinch-out.
 *   <li>Changes to TRANX, TRANY and TRANZ apply after all multipliers, and only to neighbours that
 *       touch.
 *   <li>NNC adds to a connection, EDITNNC multiplies it and EDITNNCR replaces it.
 *   <li>A numerical aquifer's cells are full of water, and touch only each other and what AQUCON
 *       names.
 * </ul>
 */
@NullMarked
package welltree.builtin.geometry;

import org.jspecify.annotations.NullMarked;
